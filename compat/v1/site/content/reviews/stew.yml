version: 1
post: stew
reviews:
  - id: ad501270878460b1
    date: 2026-12-20
    rating: 8
    maxRating: 10
