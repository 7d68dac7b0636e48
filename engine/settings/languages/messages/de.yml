# Model-written. No native speaker has reviewed it.
Answer "{label}".: Triff bei „{label}“ eine Auswahl.
Back to the text: Zurück zum Text
Back to {title}: Zurück zu {title}
Caution: Vorsicht
Choose a rating from 1 to {max}.: Wähle eine Bewertung von 1 bis {max}.
Choose a rating or write a message.: Wähle eine Bewertung oder schreib eine Nachricht.
Danger: Gefahr
Details: Einzelheiten
Dish: Gericht
Email: E-Mail
Files cannot be sent, only text.: Du kannst nur Text senden, keine Dateien.
Fill in "{label}".: Fülle „{label}“ aus.
Home: Startseite
Important: Wichtig
Info: Info
Message: Nachricht
Name: Name
Next »: Weiter »
Note: Hinweis
Page not found: Seite nicht gefunden
Page {number}: Seite {number}
Pick from the choices for "{label}".: Wähle bei „{label}“ eine der angebotenen Antworten.
Posts: Beiträge
« Previous: « Zurück
Rating (1 to {max}, or 0 for none): Bewertung (1 bis {max}, oder 0 für keine)
Recipes: Rezepte
Search: Suche
Send again: Erneut senden
Send the message as a form, either URL-encoded or multipart.: Sende die Nachricht als Formular, URL-kodiert oder als Multipart.
Shorten "{label}" from {length} to {max} characters.: Kürze „{label}“ von {length} auf {max} Zeichen.
Subject: Betreff
Thank you: Vielen Dank
That is a lot of messages at once. Please try again in a minute.: Das sind viele Nachrichten auf einmal. Bitte versuch es in einer Minute noch einmal.
The form did not arrive whole. Please send it again.: Das Formular ist nicht vollständig angekommen. Bitte sende es noch einmal.
The form does not say which recipe it is about.: Im Formular fehlt, um welches Rezept es geht.
The form is on a page that this site takes no messages from.: Das Formular steht auf einer Seite, von der diese Website keine Nachrichten annimmt.
The site could not save your message. Please try again later.: Deine Nachricht konnte nicht gespeichert werden. Bitte versuch es später noch einmal.
This form is not on the site.: Dieses Formular gibt es auf der Website nicht.
This page takes no comments.: Diese Seite nimmt keine Kommentare an.
This recipe is not on the site. It may have been moved or removed.: Dieses Rezept gibt es hier nicht. Vielleicht wurde es verschoben oder gelöscht.
This site takes no messages here.: Diese Website nimmt hier keine Nachrichten an.
Tick "{label}".: Setz bei „{label}“ ein Häkchen.
Tip: Tipp
To send a message, use a form on the site.: Nutze ein Formular auf der Website, um eine Nachricht zu senden.
Use your browser’s Back button to return.: Mit der Zurück-Taste deines Browsers kommst du zur vorigen Seite.
Warning: Warnung
Write a message.: Schreib eine Nachricht.
Write an email address like name@example.com.: Gib eine E-Mail-Adresse wie name@example.com ein.
Your message is too long. Please shorten it and send it again.: Deine Nachricht ist zu lang. Bitte kürze sie und sende sie noch einmal.
Your message was not sent: Deine Nachricht wurde nicht gesendet
optional: optional
