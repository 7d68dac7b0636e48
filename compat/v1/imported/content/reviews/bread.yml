version: 1
post: bread
reviews:
  - id: wp-7
    date: 2024-04-01
    name: Test reader
    rating: 4
    maxRating: 5
    message: Can I freeze it?
  - id: wp-8
    date: 2024-04-02
    name: Test cook
    message: Yes, sliced.
    replyTo: wp-7
