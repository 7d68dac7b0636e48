# German. Model-written; the reader is "du".
All recipes: Alle Rezepte
Amounts and times in the steps are not scaled.: Mengen und Zeiten in den Schritten werden nicht umgerechnet.
Anonymous: Anonym
Answer "{label}".: Triff bei „{label}“ eine Auswahl.
Any: Beliebig
Archive: Archiv
As written: Original
Author: Verfasst von
Authors: Verfasst von
Back: Zurück
Back to the recipes: Zurück zu den Rezepten
Back to {title}: Zurück zu {title}
Calories: Kalorien
Cancel: Abbrechen
Carbohydrate: Kohlenhydrate
Categories: Kategorien
Category: Kategorie
Cholesterol: Cholesterin
Choose…: Bitte wählen …
Choose a rating from 1 to {max}.: Wähle eine Bewertung von 1 bis {max}.
Choose a rating or write a message.: Wähle eine Bewertung oder schreib eine Nachricht.
Clear filters: Filter zurücksetzen
Clear ticks: Häkchen entfernen
Close: Schließen
Comments: Kommentare
Cook: Garzeit
Cook mode: Kochmodus
'{count} rating':
  one: '{count} Bewertung'
  other: '{count} Bewertungen'
'{count} recipe':
  one: '{count} Rezept'
  other: '{count} Rezepte'
'{count} recipe on this page':
  one: '{count} Rezept auf dieser Seite'
  other: '{count} Rezepte auf dieser Seite'
'{count} star':
  one: '{count} Stern'
  other: '{count} Sterne'
Cuisines: Länderküchen
Details: Einzelheiten
Difficulty: Schwierigkeit
Dish: Gericht
Dismiss: Ausschalten
Email: E-Mail
Exported {count} rating.:
  one: '{count} Bewertung exportiert.'
  other: '{count} Bewertungen exportiert.'
Export ratings: Bewertungen exportieren
Fat: Fett
Feedback on {title}: Rückmeldung zu {title}
Fewer: Weniger
Fiber: Ballaststoffe
Files cannot be sent, only text.: Du kannst nur Text senden, keine Dateien.
Fill in "{label}".: Fülle „{label}“ aus.
Filters: Filter
Find a recipe: Rezept finden
Find a tag: Schlagwort finden
Finish: Fertig
Home: Startseite
Imported {count} rating.:
  one: '{count} Bewertung importiert.'
  other: '{count} Bewertungen importiert.'
Import ratings: Bewertungen importieren
Ingredients: Zutaten
Jump to recipe: Direkt zum Rezept
Latest recipes: Neueste Rezepte
Loading…: Wird geladen …
Made with Parboil: Erstellt mit Parboil
Makes: Ergibt
Menu: Menü
Message: Nachricht
Method: Zubereitung
Metric: Metrisch
Minimum rating: Mindestbewertung
More: Mehr
More to cook: Mehr zum Nachkochen
More to read: Mehr zum Lesen
Name: Name
Newer: Neuere
Next »: Weiter »
Next step: Nächster Schritt
No recipe matches.: Kein Rezept passt dazu.
Nutrition: Nährwerte
Older: Ältere
Open the full page: Ganze Seite öffnen
Page not found: Seite nicht gefunden
Page {number}: Seite {number}
Pages: Seiten
Pause: Anhalten
Photo: Foto
Pick from the choices for "{label}".: Wähle bei „{label}“ eine der angebotenen Antworten.
Posts: Beiträge
Prep: Vorbereitung
« Previous: « Zurück
Print: Drucken
Protein: Eiweiß
Quick view: Schnellansicht
Rate {title}: '{title} bewerten'
Rating (1 to {max}, or 0 for none): Bewertung (1 bis {max}, oder 0 für keine)
'{rating} out of {max}': '{rating} von {max}'
Ratings file: Bewertungsdatei
Recipes: Rezepte
(required): (Pflichtfeld)
Rest: Ruhezeit
Resume: Fortsetzen
Reviews: Bewertungen
Saturated fat: Gesättigte Fettsäuren
Scale: Menge
Search: Suche
Search by title or ingredient: Nach Titel oder Zutat suchen
Searching…: Suche läuft …
Send: Senden
Send again: Erneut senden
Send feedback: Rückmeldung senden
Sending…: Wird gesendet …
Sending failed.: Senden fehlgeschlagen.
'Sending failed: the server could not be reached. Check your connection.': 'Senden fehlgeschlagen: Der Server ist nicht erreichbar. Prüfe deine Verbindung.'
'Sending failed: the server gave an unexpected answer (HTTP {status}).': 'Senden fehlgeschlagen: Der Server hat unerwartet geantwortet (HTTP {status}).'
'Sending failed: the server took too long to answer.': 'Senden fehlgeschlagen: Der Server hat zu lange nicht geantwortet.'
Send the message as a form, either URL-encoded or multipart.: Sende die Nachricht als Formular, URL-kodiert oder als Multipart.
Send your rating to the author, with a note if you like.: Schick uns deine Bewertung, gern mit ein paar Worten dazu.
Serves: Portionen
Servings: Portionen
Serving size: Portionsgröße
Shorten "{label}" from {length} to {max} characters.: Kürze „{label}“ von {length} auf {max} Zeichen.
Show all recipes: Alle Rezepte anzeigen
Showing {shown} of {count} recipe:
  one: '{shown} von {count} Rezept'
  other: '{shown} von {count} Rezepten'
Show more: Mehr anzeigen
Site: Website
Skip to content: Zum Inhalt springen
Sodium: Natrium
Source: Quelle
Start a timer: Timer starten
Step {number} of {total}: Schritt {number} von {total}
Subject: Betreff
Sugar: Zucker
Suggest a recipe: Rezept vorschlagen
Tag: Schlagwort
Tags: Schlagwörter
Thank you: Vielen Dank
Thank you! Your feedback has been sent.: Danke! Deine Rückmeldung wurde gesendet.
Thank you! Your message has been sent.: Danke! Deine Nachricht wurde gesendet.
That did not work. Check your connection and reload the page.: Das hat nicht geklappt. Prüfe deine Verbindung und lade die Seite neu.
That is a lot of messages at once. Please try again in a minute.: Das sind viele Nachrichten auf einmal. Bitte versuch es in einer Minute noch einmal.
The amounts could not be changed. Check your connection and reload.: Die Mengen ließen sich nicht ändern. Prüfe deine Verbindung und lade die Seite neu.
The form did not arrive whole. Please send it again.: Das Formular ist nicht vollständig angekommen. Bitte sende es noch einmal.
The form does not say which recipe it is about.: Im Formular fehlt, um welches Rezept es geht.
The form is on a page that this site takes no messages from.: Das Formular steht auf einer Seite, von der diese Website keine Nachrichten annimmt.
The minimum rating goes by the stars that you have given.: Für die Mindestbewertung zählen die Sterne, die du selbst vergeben hast.
There are no recipes here yet.: Hier gibt es noch keine Rezepte.
There are no topics here yet.: Hier gibt es noch keine Themen.
There is nothing at this address. The page may have moved or been removed.: Unter dieser Adresse gibt es nichts. Vielleicht wurde die Seite verschoben oder gelöscht.
The search could not be loaded. Only the minimum rating works, and only on this page.: Die Suche ließ sich nicht laden. Nur die Mindestbewertung wirkt, und nur auf dieser Seite.
The site could not save your message. Please try again later.: Deine Nachricht konnte nicht gespeichert werden. Bitte versuch es später noch einmal.
The timer could not be started. Check your connection and reload.: Der Timer ließ sich nicht starten. Prüfe deine Verbindung und lade die Seite neu.
This could not be loaded. Check your connection.: Das Laden hat nicht geklappt. Prüfe deine Verbindung.
This file comes from a newer version of the site.: Diese Datei stammt aus einer neueren Version der Website.
This file is too big to be a ratings file.: Diese Datei ist zu groß für eine Bewertungsdatei.
This form is not on the site.: Dieses Formular gibt es auf der Website nicht.
This is not a ratings file.: Das ist keine Bewertungsdatei.
This ratings file is damaged.: Diese Bewertungsdatei ist beschädigt.
This recipe is not on the site. It may have been moved or removed.: Dieses Rezept gibt es hier nicht. Vielleicht wurde es verschoben oder gelöscht.
This site takes no messages here.: Diese Website nimmt hier keine Nachrichten an.
Tick "{label}".: Setz bei „{label}“ ein Häkchen.
Time is up: Die Zeit ist um
Timers: Timer
To send a message, use a form on the site.: Nutze ein Formular auf der Website, um eine Nachricht zu senden.
Total: Gesamt
Total time: Gesamtzeit
Trans fat: Transfettsäuren
Try again: Erneut versuchen
Units: Einheiten
Unrated: Nicht bewertet
Unsaturated fat: Ungesättigte Fettsäuren
Up to {limit}: Bis {limit}
US: US
Use your browser’s Back button to return.: Mit der Zurück-Taste deines Browsers kommst du zur vorigen Seite.
Write an email address like name@example.com.: Gib eine E-Mail-Adresse wie name@example.com ein.
You have not rated anything yet.: Du hast noch nichts bewertet.
Your message has been sent.: Deine Nachricht wurde gesendet.
Your message is too long. Please shorten it and send it again.: Deine Nachricht ist zu lang. Bitte kürze sie und sende sie noch einmal.
Your message was not sent: Deine Nachricht wurde nicht gesendet
Your ratings: Deine Bewertungen
Your ratings are kept in this browser. Export them as a backup, or to use them on another device.: Deine Bewertungen bleiben in diesem Browser. Exportiere sie als Sicherung oder für ein anderes Gerät.
Your ratings are unchanged.: Deine Bewertungen bleiben unverändert.
