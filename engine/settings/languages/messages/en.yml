# Page titles, and the messages of the feedback endpoint.
Answer "{label}".: Answer "{label}".
Back to the text: Back to the text
Back to {title}: Back to {title}
Caution: Caution
Choose a rating from 1 to {max}.: Choose a rating from 1 to {max}.
Choose a rating or write a message.: Choose a rating or write a message.
Danger: Danger
Details: Details
Dish: Dish
Email: Email
Files cannot be sent, only text.: Files cannot be sent, only text.
Fill in "{label}".: Fill in "{label}".
Home: Home
Important: Important
Info: Info
Message: Message
Name: Name
Next »: Next »
Note: Note
Page not found: Page not found
Page {number}: Page {number}
Pick from the choices for "{label}".: Pick from the choices for "{label}".
Posts: Posts
« Previous: « Previous
Rating (1 to {max}, or 0 for none): Rating (1 to {max}, or 0 for none)
Recipes: Recipes
Search: Search
Send again: Send again
Send the message as a form, either URL-encoded or multipart.: Send the message as a form, either URL-encoded or multipart.
Shorten "{label}" from {length} to {max} characters.: Shorten "{label}" from {length} to {max} characters.
Subject: Subject
Thank you: Thank you
That is a lot of messages at once. Please try again in a minute.: That is a lot of messages at once. Please try again in a minute.
The form did not arrive whole. Please send it again.: The form did not arrive whole. Please send it again.
The form does not say which recipe it is about.: The form does not say which recipe it is about.
The form is on a page that this site takes no messages from.: The form is on a page that this site takes no messages from.
The site could not save your message. Please try again later.: The site could not save your message. Please try again later.
This form is not on the site.: This form is not on the site.
This page takes no comments.: This page takes no comments.
This recipe is not on the site. It may have been moved or removed.: This recipe is not on the site. It may have been moved or removed.
This site takes no messages here.: This site takes no messages here.
Tick "{label}".: Tick "{label}".
Tip: Tip
To send a message, use a form on the site.: To send a message, use a form on the site.
Use your browser’s Back button to return.: Use your browser’s Back button to return.
Warning: Warning
Write a message.: Write a message.
Write an email address like name@example.com.: Write an email address like name@example.com.
Your message is too long. Please shorten it and send it again.: Your message is too long. Please shorten it and send it again.
Your message was not sent: Your message was not sent
optional: optional
