"""Prints each topic's comparisons as Markdown, in one JSON object."""

import json

from book.published import TOPICS, markdown

print(json.dumps({topic: markdown(topic) for topic in TOPICS}))
