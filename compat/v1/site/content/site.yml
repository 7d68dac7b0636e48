version: 1
title: Test Kitchen
description: Every setting, in one file
url: https://example.com/food/
language: en-GB
accent: '#1d6b4f'
logo: logo.svg
text:
  Send feedback: Tell the cook
  '{count} star':
    one: '{count} spoon'
    other: '{count} spoons'
postsPerPage: 3
permalink: /%year%/%postname%/
frontPage: welcome
postsPage: blog
taxonomies: [course]
archives: [type, year, month, day]
menus:
  primary:
    - contact
    - title: Quick ones
      url: /tag/quick/
      children:
        - soup
        - { title: Shop, url: 'https://example.org/' }
keys:
  porties: servings
  cover: none
headings:
  ingredients: [Boodschappen]
  steps: [Aan de slag]
maxRating: 6
forms:
  feedback:
    fields:
      - name
      - subject
      - message
      - name: problem
        type: textarea
        label: What went wrong?
        required: true
        maxLength: 500
        when: rating <= 2
  contact:
    title: Write to me
    button: Send it
    thanks: Thank you for writing.
    fields:
      - email
      - name: diet
        options: [Vegan, Anything]
      - name: topics
        type: checkbox
        options: [Bread, Soup, Cake]
      - message
feedback:
  service: parboil
  endpoint: /food/api/feedback
  origins: [https://www.example.com]
  trustProxy: 1
  perMinute: 100
shop:
  hours: 9 to 5
