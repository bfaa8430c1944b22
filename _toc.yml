format: jb-book
root: book/introduction
parts:
  - caption: Chapters
    chapters:
      - file: notebooks/4-load-angle
  - caption: Manual
    chapters:
      - file: book/using
      - file: book/benchmarks
