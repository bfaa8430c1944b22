format: jb-book
root: book/introduction
parts:
  - caption: Chapters
    chapters:
      - file: notebooks/0-primer
      - file: notebooks/1-line-contact
      - file: notebooks/2-barrel-roller
      - file: notebooks/3a-loads
      - file: notebooks/3b-life
      - file: notebooks/4-load-angle
  - caption: Manual
    chapters:
      - file: book/using
      - file: book/benchmarks
