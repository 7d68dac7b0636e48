version: 1
post: soup
reviews:
  - id: dcfec16a57e69ded
    date: 2026-12-20
    name: Test reader
    rating: 5
    maxRating: 6
    subject: Crème & "leeks"
    message: |-
      It's good.
      好吃 🍲 <b>twice</b> \o/
