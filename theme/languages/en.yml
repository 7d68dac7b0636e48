# Every phrase of the default theme. To add a language, copy this file to theme/languages/ in your
# site, name it after the language, like pl.yml, and translate what follows each key.
# Page titles and form errors are in engine/settings/languages/messages/en.yml.
'+1 minute': '+1 minute'
A to Z: A to Z
a, an, and, for, in, of, on, or, recipe, recipes, the, with: a, an, and, for, in, of, on, or, recipe, recipes, the, with
Add: Add
Add a private note: Add a private note
Add a recipe: Add a recipe
Add an item: Add an item
Add to meal plan: Add to meal plan
Add to my list: Add to my list
Add to shopping list: Add to shopping list
Add week to shopping list: Add week to shopping list
Added.: Added.
All recipes: All recipes
All topics: All topics
Amounts and times in the steps are not scaled.: Amounts and times in the steps are not scaled.
and some more: and some more
Anonymous: Anonymous
Any: Any
Archive: Archive
As written: As written
Ask a question or leave a note: Ask a question or leave a note
Author: Author
Authors: Authors
Author’s rating: Author’s rating
Author’s reply: Author’s reply
Average rating: Average rating
Back: Back
Back to the form: Back to the form
Back to the recipes: Back to the recipes
Bakery: Bakery
Baking and sweets: Baking and sweets
Batches: Batches
Best match: Best match
Best rated: Best rated
by your own stars: by your own stars
Calories: Calories
Cancel: Cancel
Carbohydrate: Carbohydrate
Categories: Categories
Category: Category
Cholesterol: Cholesterol
Choose…: Choose…
Clear filters: Clear filters
Clear list: Clear list
Clear ticks: Clear ticks
Close: Close
Comments: Comments
Cook: Cook
Cook mode: Cook mode
Copied.: Copied.
Copy as text: Copy as text
Copy ingredients: Copy ingredients
Copy your note before you leave.: Copy your note before you leave.
'{count} item left':
  one: '{count} item left'
  other: '{count} items left'
'{count} rating':
  one: '{count} rating'
  other: '{count} ratings'
'{count} recipe is left out, because it gives no time.':
  one: '{count} recipe is left out, because it gives no time.'
  other: '{count} recipes are left out, because they give no time.'
'{count} recipe':
  one: '{count} recipe'
  other: '{count} recipes'
'{count} recipe on this page':
  one: '{count} recipe on this page'
  other: '{count} recipes on this page'
'{count} star':
  one: '{count} star'
  other: '{count} stars'
Cuisine: Cuisine
Cuisines: Cuisines
Dairy and eggs: Dairy and eggs
Day: Day
Details: Details
Difficulty: Difficulty
Discard: Discard
Dish: Dish
Dismiss: Dismiss
Drinks: Drinks
Email: Email
Everything has been exported.: Everything has been exported.
Export ratings, notes and lists: Export ratings, notes and lists
Exported {count} rating.:
  one: Exported {count} rating.
  other: Exported {count} ratings.
Export ratings: Export ratings
Fat: Fat
Feedback on {title}: Feedback on {title}
Fewer: Fewer
Fiber: Fiber
Filters: Filters
Find a recipe: Find a recipe
Find a tag: Find a tag
Finish: Finish
Frozen food: Frozen food
Fruit and vegetables: Fruit and vegetables
Herbs and spices: Herbs and spices
Import ratings, notes and lists: Import ratings, notes and lists
Imported {count} rating.:
  one: Imported {count} rating.
  other: Imported {count} ratings.
Import ratings: Import ratings
In the steps, only the highlighted amounts are scaled.: In the steps, only the highlighted amounts are scaled.
Ingredients copied.: Ingredients copied.
Ingredients: Ingredients
It is saved as you type, in this browser only.: It is saved as you type, in this browser only.
Jump to recipe: Jump to recipe
Kept on this device: Kept on this device
Latest recipes: Latest recipes
Link copied.: Link copied.
Loading…: Loading…
Made from this list: Made from this list
Made with Parboil: Made with Parboil
Make it myself: Make it myself
Makes: Makes
Meal plan: Meal plan
Meat and fish: Meat and fish
Menu: Menu
Message: Message
Method: Method
Metric: Metric
Minimum rating: Minimum rating
Minutes: Minutes
More: More
More to cook: More to cook
More to read: More to read
Name: Name
Newer: Newer
Newest: Newest
Next step: Next step
Next week: Next week
No connection: No connection
No connection. This is the copy kept on this device.: No connection. This is the copy kept on this device.
No ingredients were found in this recipe.: No ingredients were found in this recipe.
No recipe matches.: No recipe matches.
not scaled: not scaled
check the amount: check the amount
Nothing is planned for this week.: Nothing is planned for this week.
Nothing is saved yet. Press Save on a recipe.: Nothing is saved yet. Press Save on a recipe.
Nutrition: Nutrition
Oils and sauces: Oils and sauces
Older: Older
Open the full page: Open the full page
Open the list: Open the list
Open the plan: Open the plan
Other: Other
Page not found: Page not found
Pages: Pages
Pasta, rice and pulses: Pasta, rice and pulses
Pause: Pause
Photo: Photo
Picture {number} of {total}: Picture {number} of {total}
Play video: Play video
Plays from {host}: Plays from {host}
Prep: Prep
Previous week: Previous week
Print: Print
Protein: Protein
Quick view: Quick view
Quickest: Quickest
Rate it on its page: Rate it on its page
Rate {title}: Rate {title}
'{rating} or more': '{rating} or more'
'{rating} out of {max}': '{rating} out of {max}'
Ratings file: Ratings file
Recipes: Recipes
Recipes on this list: Recipes on this list
Remove: Remove
(required): (required)
Remove ticked items: Remove ticked items
Removed.: Removed.
Replace my list: Replace my list
Rest: Rest
Resume: Resume
Reviews: Reviews
Saturated fat: Saturated fat
Save: Save
Saved recipes: Saved recipes
Saved recipes are kept in your browser, and need JavaScript.: Saved recipes are kept in your browser, and need JavaScript.
Scale: Scale
Search by title or ingredient: Search by title or ingredient
Searching…: Searching…
Send: Send
Send as link: Send as link
Send comment: Send comment
Send feedback: Send feedback
Sending…: Sending…
Sending failed.: Sending failed.
'Sending failed: the server could not be reached. Check your connection.': 'Sending failed: the server could not be reached. Check your connection.'
'Sending failed: the server gave an unexpected answer (HTTP {status}).': 'Sending failed: the server gave an unexpected answer (HTTP {status}).'
'Sending failed: the server took too long to answer.': 'Sending failed: the server took too long to answer.'
Send your rating to the author, with a note if you like.: Send your rating to the author, with a note if you like.
Serves: Serves
Servings: Servings
Serving size: Serving size
Set a timer: Set a timer
Share: Share
Shopping list: Shopping list
Show all recipes: Show all recipes
Show what each recipe asks for: Show what each recipe asks for
Showing {shown} of {count} recipe:
  one: Showing {shown} of {count} recipe
  other: Showing {shown} of {count} recipes
Show more: Show more
Site: Site
Skip to content: Skip to content
Sodium: Sodium
Sort by: Sort by
Source: Source
Start: Start
Start a timer: Start a timer
Step {number} of {total}: Step {number} of {total}
Subject: Subject
Sugar: Sugar
Suggest a recipe: Suggest a recipe
Tag: Tag
Tags: Tags
Thank you: Thank you
Thank you! Your comment will show once it has been approved.: Thank you! Your comment will show once it has been approved.
Thank you! Your feedback has been sent.: Thank you! Your feedback has been sent.
Thank you! Your message has been sent.: Thank you! Your message has been sent.
That did not work. Check your connection and reload the page.: That did not work. Check your connection and reload the page.
The amounts could not be changed. Check your connection and reload.: The amounts could not be changed. Check your connection and reload.
The amounts could not be changed. Check your connection and try again.: The amounts could not be changed. Check your connection and try again.
The file has been added to what you had here.: The file has been added to what you had here.
The list from the link was added.: The list from the link was added.
The list in this link cannot be read. Ask for the whole link again.: The list in this link cannot be read. Ask for the whole link again.
The list is cleared.: The list is cleared.
The minimum rating goes by the stars that you have given.: The minimum rating goes by the stars that you have given.
The recipe does not say what share it needs, so one whole batch was added.: The recipe does not say what share it needs, so one whole batch was added.
The timer could not be started. Check your connection and try again.: The timer could not be started. Check your connection and try again.
The week is on your shopping list.: The week is on your shopping list.
There are no recipes here yet.: There are no recipes here yet.
There are no topics here yet.: There are no topics here yet.
There is no connection. Your message is kept, and will be sent when you are next on this site with one.: There is no connection. Your message is kept, and will be sent when you are next on this site with one.
There is nothing at this address. The page may have moved or been removed.: There is nothing at this address. The page may have moved or been removed.
The search could not be loaded. Only the minimum rating works, and only on this page.: The search could not be loaded. Only the minimum rating works, and only on this page.
The timer could not be started. Check your connection and reload.: The timer could not be started. Check your connection and reload.
This could not be loaded. Check your connection.: This could not be loaded. Check your connection.
'This could not be saved: your browser’s storage is full or blocked.': 'This could not be saved: your browser’s storage is full or blocked.'
This file comes from a newer version of the site.: This file comes from a newer version of the site.
This file is too big to be a ratings file.: This file is too big to be a ratings file.
This is not a ratings file.: This is not a ratings file.
This link carries a list: This link carries a list
This list is too long for a link. Copy it as text instead.: This list is too long for a link. Copy it as text instead.
This page is kept in your browser, and needs JavaScript.: This page is kept in your browser, and needs JavaScript.
This page is not kept on this device. Recipes that you open, save or plan are.: This page is not kept on this device. Recipes that you open, save or plan are.
This ratings file is damaged.: This ratings file is damaged.
Time is up: Time is up
Timer: Timer
Timers: Timers
Tins and jars: Tins and jars
Total: Total
Total time: Total time
Trans fat: Trans fat
Try again: Try again
Undo: Undo
Undone.: Undone.
Units: Units
Unrated: Unrated
Unsaturated fat: Unsaturated fat
Up to {limit}: Up to {limit}
US: US
Use all readers’ ratings: Use all readers’ ratings
Video: Video
What for: What for
Where the two differed, what you had here was kept.: Where the two differed, what you had here was kept.
'With a whole batch of each of these, scaled alike:': 'With a whole batch of each of these, scaled alike:'
You have not rated anything yet.: You have not rated anything yet.
Your browser would not copy this. Select it and copy it yourself.: Your browser would not copy this. Select it and copy it yourself.
Your list is empty. Open a recipe and add it, or type an item above.: Your list is empty. Open a recipe and add it, or type an item above.
Your message could not be sent.: Your message could not be sent.
Your message has been sent.: Your message has been sent.
Your comment may be published under the name you give.: Your comment may be published under the name you give.
Write a comment: Write a comment
Your message is waiting to be sent.: Your message is waiting to be sent.
Your message may not have arrived.: Your message may not have arrived.
Your private note: Your private note
Your rating and note may be published under the name you give.: Your rating and note may be published under the name you give.
Your ratings, saved recipes, private notes and lists are kept in this browser. Export them as a backup, or to use them on another device.: Your ratings, saved recipes, private notes and lists are kept in this browser. Export them as a backup, or to use them on another device.
Your ratings: Your ratings
Your ratings are kept in this browser. Export them as a backup, or to use them on another device.: Your ratings are kept in this browser. Export them as a backup, or to use them on another device.
Your ratings are unchanged.: Your ratings are unchanged.
