# Every phrase of the default theme. To add a language, copy this file to theme/languages/ in your
# site, name it after the language, like pl.yml, and translate what follows each key.
All recipes: All recipes
Amounts and times in the steps are not scaled.: Amounts and times in the steps are not scaled.
Anonymous: Anonymous
Answer "{label}".: Answer "{label}".
Any: Any
Archive: Archive
As written: As written
Author: Author
Authors: Authors
Back: Back
Back to the recipes: Back to the recipes
Back to {title}: Back to {title}
Calories: Calories
Cancel: Cancel
Carbohydrate: Carbohydrate
Categories: Categories
Category: Category
Cholesterol: Cholesterol
Choose…: Choose…
Choose a rating from 1 to {max}.: Choose a rating from 1 to {max}.
Choose a rating or write a message.: Choose a rating or write a message.
Clear filters: Clear filters
Clear ticks: Clear ticks
Close: Close
Comments: Comments
Cook: Cook
Cook mode: Cook mode
'{count} rating':
  one: '{count} rating'
  other: '{count} ratings'
'{count} recipe':
  one: '{count} recipe'
  other: '{count} recipes'
'{count} recipe on this page':
  one: '{count} recipe on this page'
  other: '{count} recipes on this page'
'{count} star':
  one: '{count} star'
  other: '{count} stars'
Cuisines: Cuisines
Details: Details
Difficulty: Difficulty
Dish: Dish
Dismiss: Dismiss
Email: Email
Exported {count} rating.:
  one: Exported {count} rating.
  other: Exported {count} ratings.
Export ratings: Export ratings
Fat: Fat
Feedback on {title}: Feedback on {title}
Fewer: Fewer
Fiber: Fiber
Files cannot be sent, only text.: Files cannot be sent, only text.
Fill in "{label}".: Fill in "{label}".
Filters: Filters
Find a recipe: Find a recipe
Find a tag: Find a tag
Finish: Finish
Home: Home
Imported {count} rating.:
  one: Imported {count} rating.
  other: Imported {count} ratings.
Import ratings: Import ratings
Ingredients: Ingredients
Jump to recipe: Jump to recipe
Latest recipes: Latest recipes
Loading…: Loading…
Made with Parboil: Made with Parboil
Makes: Makes
Menu: Menu
Message: Message
Method: Method
Metric: Metric
Minimum rating: Minimum rating
More: More
More to cook: More to cook
More to read: More to read
Name: Name
Newer: Newer
Next »: Next »
Next step: Next step
No recipe matches.: No recipe matches.
Nutrition: Nutrition
Older: Older
Open the full page: Open the full page
Page not found: Page not found
Page {number}: Page {number}
Pages: Pages
Pause: Pause
Photo: Photo
Pick from the choices for "{label}".: Pick from the choices for "{label}".
Posts: Posts
Prep: Prep
« Previous: « Previous
Print: Print
Protein: Protein
Quick view: Quick view
Rate {title}: Rate {title}
Rating (1 to {max}, or 0 for none): Rating (1 to {max}, or 0 for none)
'{rating} out of {max}': '{rating} out of {max}'
Ratings file: Ratings file
Recipes: Recipes
(required): (required)
Rest: Rest
Resume: Resume
Reviews: Reviews
Saturated fat: Saturated fat
Scale: Scale
Search: Search
Search by title or ingredient: Search by title or ingredient
Searching…: Searching…
Send: Send
Send again: Send again
Send feedback: Send feedback
Sending…: Sending…
Sending failed.: Sending failed.
'Sending failed: the server could not be reached. Check your connection.': 'Sending failed: the server could not be reached. Check your connection.'
'Sending failed: the server gave an unexpected answer (HTTP {status}).': 'Sending failed: the server gave an unexpected answer (HTTP {status}).'
'Sending failed: the server took too long to answer.': 'Sending failed: the server took too long to answer.'
Send the message as a form, either URL-encoded or multipart.: Send the message as a form, either URL-encoded or multipart.
Send your rating to the author, with a note if you like.: Send your rating to the author, with a note if you like.
Serves: Serves
Servings: Servings
Serving size: Serving size
Shorten "{label}" from {length} to {max} characters.: Shorten "{label}" from {length} to {max} characters.
Show all recipes: Show all recipes
Showing {shown} of {count} recipe:
  one: Showing {shown} of {count} recipe
  other: Showing {shown} of {count} recipes
Show more: Show more
Site: Site
Skip to content: Skip to content
Sodium: Sodium
Source: Source
Start a timer: Start a timer
Step {number} of {total}: Step {number} of {total}
Subject: Subject
Sugar: Sugar
Suggest a recipe: Suggest a recipe
Tag: Tag
Tags: Tags
Thank you: Thank you
Thank you! Your feedback has been sent.: Thank you! Your feedback has been sent.
Thank you! Your message has been sent.: Thank you! Your message has been sent.
That did not work. Check your connection and reload the page.: That did not work. Check your connection and reload the page.
That is a lot of messages at once. Please try again in a minute.: That is a lot of messages at once. Please try again in a minute.
The amounts could not be changed. Check your connection and reload.: The amounts could not be changed. Check your connection and reload.
The form did not arrive whole. Please send it again.: The form did not arrive whole. Please send it again.
The form does not say which recipe it is about.: The form does not say which recipe it is about.
The form is on a page that this site takes no messages from.: The form is on a page that this site takes no messages from.
The minimum rating goes by the stars that you have given.: The minimum rating goes by the stars that you have given.
There are no recipes here yet.: There are no recipes here yet.
There are no topics here yet.: There are no topics here yet.
There is nothing at this address. The page may have moved or been removed.: There is nothing at this address. The page may have moved or been removed.
The search could not be loaded. Only the minimum rating works, and only on this page.: The search could not be loaded. Only the minimum rating works, and only on this page.
The site could not save your message. Please try again later.: The site could not save your message. Please try again later.
The timer could not be started. Check your connection and reload.: The timer could not be started. Check your connection and reload.
This could not be loaded. Check your connection.: This could not be loaded. Check your connection.
This file comes from a newer version of the site.: This file comes from a newer version of the site.
This file is too big to be a ratings file.: This file is too big to be a ratings file.
This form is not on the site.: This form is not on the site.
This is not a ratings file.: This is not a ratings file.
This ratings file is damaged.: This ratings file is damaged.
This recipe is not on the site. It may have been moved or removed.: This recipe is not on the site. It may have been moved or removed.
This site takes no messages here.: This site takes no messages here.
Tick "{label}".: Tick "{label}".
Time is up: Time is up
Timers: Timers
To send a message, use a form on the site.: To send a message, use a form on the site.
Total: Total
Total time: Total time
Trans fat: Trans fat
Try again: Try again
Units: Units
Unrated: Unrated
Unsaturated fat: Unsaturated fat
Up to {limit}: Up to {limit}
US: US
Use your browser’s Back button to return.: Use your browser’s Back button to return.
Write an email address like name@example.com.: Write an email address like name@example.com.
You have not rated anything yet.: You have not rated anything yet.
Your message has been sent.: Your message has been sent.
Your message is too long. Please shorten it and send it again.: Your message is too long. Please shorten it and send it again.
Your message was not sent: Your message was not sent
Your ratings: Your ratings
Your ratings are kept in this browser. Export them as a backup, or to use them on another device.: Your ratings are kept in this browser. Export them as a backup, or to use them on another device.
Your ratings are unchanged.: Your ratings are unchanged.
