# German. Model-written; the reader is "du".
'+1 minute': '+1 Minute'
A to Z: A bis Z
a, an, and, for, in, of, on, or, recipe, recipes, the, with: an, auf, aus, das, der, die, ein, eine, für, im, in, mit, oder, Rezept, Rezepte, und, vom, von
Add: Hinzufügen
Add a private note: Private Notiz hinzufügen
Add a recipe: Rezept hinzufügen
Add an item: Eintrag hinzufügen
Add to meal plan: In den Essensplan
Add to my list: Zu meiner Liste hinzufügen
Add to shopping list: Auf die Einkaufsliste
Add week to shopping list: Woche auf die Einkaufsliste
Added.: Hinzugefügt.
All recipes: Alle Rezepte
All topics: Alle Themen
Amounts and times in the steps are not scaled.: Mengen und Zeiten in den Schritten werden nicht umgerechnet.
and some more: und etwas mehr
Anonymous: Anonym
Any: Beliebig
Archive: Archiv
As written: Original
Ask a question or leave a note: Eine Frage stellen oder etwas schreiben
Author: Verfasst von
Authors: Verfasst von
Author’s rating: Autorenwertung
Author’s reply: Autorenantwort
Average rating: Durchschnitt
Back: Zurück
Back to the form: Zurück zum Formular
Back to the recipes: Zurück zu den Rezepten
Bakery: Backwaren
Baking and sweets: Backzutaten und Süßes
Batches: × Rezept
Best match: Beste Treffer
Best rated: Beste zuerst
by your own stars: nach eigenen Sternen
Calories: Kalorien
Cancel: Abbrechen
Carbohydrate: Kohlenhydrate
Categories: Kategorien
Category: Kategorie
Cholesterol: Cholesterin
Choose…: Bitte wählen …
Clear filters: Filter zurücksetzen
Clear list: Liste leeren
Clear ticks: Häkchen entfernen
Close: Schließen
Comments: Kommentare
Cook: Garzeit
Cook mode: Kochmodus
Copied.: Kopiert.
Copy as text: Als Text kopieren
Copy ingredients: Zutaten kopieren
Copy your note before you leave.: Kopiere deine Notiz, bevor du die Seite verlässt.
'{count} item left':
  one: Noch {count} Eintrag
  other: Noch {count} Einträge
'{count} rating':
  one: '{count} Bewertung'
  other: '{count} Bewertungen'
'{count} recipe is left out, because it gives no time.':
  one: '{count} Rezept fehlt, weil es keine Zeit nennt.'
  other: '{count} Rezepte fehlen, weil sie keine Zeit nennen.'
'{count} recipe':
  one: '{count} Rezept'
  other: '{count} Rezepte'
'{count} recipe on this page':
  one: '{count} Rezept auf dieser Seite'
  other: '{count} Rezepte auf dieser Seite'
'{count} star':
  one: '{count} Stern'
  other: '{count} Sterne'
Cuisine: Länderküche
Cuisines: Länderküchen
Dairy and eggs: Milchprodukte und Eier
Day: Tag
Details: Einzelheiten
Difficulty: Schwierigkeit
Discard: Verwerfen
Dish: Gericht
Dismiss: Ausschalten
Drinks: Getränke
Email: E-Mail
Everything has been exported.: Alles wurde exportiert.
Export ratings, notes and lists: Bewertungen, Notizen und Listen exportieren
Exported {count} rating.:
  one: '{count} Bewertung exportiert.'
  other: '{count} Bewertungen exportiert.'
Export ratings: Bewertungen exportieren
Fat: Fett
Feedback on {title}: Rückmeldung zu {title}
Fewer: Weniger
Fiber: Ballaststoffe
Filters: Filter
Find a recipe: Rezept finden
Find a tag: Schlagwort finden
Finish: Fertig
Frozen food: Tiefkühlkost
Fruit and vegetables: Obst und Gemüse
Herbs and spices: Kräuter und Gewürze
Import ratings, notes and lists: Bewertungen, Notizen und Listen importieren
Imported {count} rating.:
  one: '{count} Bewertung importiert.'
  other: '{count} Bewertungen importiert.'
Import ratings: Bewertungen importieren
In the steps, only the highlighted amounts are scaled.: In den Schritten sind nur die hervorgehobenen Mengen umgerechnet.
Ingredients copied.: Zutaten kopiert.
Ingredients: Zutaten
It is saved as you type, in this browser only.: Sie wird beim Tippen gespeichert, nur in diesem Browser.
Jump to recipe: Direkt zum Rezept
Kept on this device: Auf diesem Gerät gespeichert
Latest recipes: Neueste Rezepte
Link copied.: Link kopiert.
Loading…: Wird geladen …
Made from this list: Wird aus dieser Liste gemacht
Made with Parboil: Erstellt mit Parboil
Make it myself: Selbst machen
Makes: Ergibt
Meal plan: Essensplan
Meat and fish: Fleisch und Fisch
Menu: Menü
Message: Nachricht
Method: Zubereitung
Metric: Metrisch
Minimum rating: Mindestbewertung
Minutes: Minuten
More: Mehr
More to cook: Mehr zum Nachkochen
More to read: Mehr zum Lesen
Name: Name
Newer: Neuere
Newest: Neueste
Next step: Nächster Schritt
Next week: Nächste Woche
No connection: Keine Verbindung
No connection. This is the copy kept on this device.: Keine Verbindung. Du siehst die Kopie auf diesem Gerät.
No ingredients were found in this recipe.: In diesem Rezept wurden keine Zutaten gefunden.
No recipe matches.: Kein Rezept passt dazu.
not scaled: nicht umgerechnet
check the amount: Menge prüfen
Nothing is planned for this week.: Für diese Woche ist nichts geplant.
Nothing is saved yet. Press Save on a recipe.: Noch nichts gemerkt. Tippe bei einem Rezept auf „Merken“.
Nutrition: Nährwerte
Oils and sauces: Öle und Soßen
Older: Ältere
Open the full page: Ganze Seite öffnen
Open the list: Liste öffnen
Open the plan: Plan öffnen
Other: Sonstiges
Page not found: Seite nicht gefunden
Pages: Seiten
Pasta, rice and pulses: Nudeln, Reis und Hülsenfrüchte
Pause: Anhalten
Photo: Foto
Picture {number} of {total}: Bild {number} von {total}
Play video: Video abspielen
Plays from {host}: Wird von {host} geladen
Prep: Vorbereitung
Previous week: Vorige Woche
Print: Drucken
Protein: Eiweiß
Quick view: Schnellansicht
Quickest: Schnellste
Rate it on its page: Auf der Rezeptseite bewerten
Rate {title}: '{title} bewerten'
'{rating} or more': '{rating} oder mehr'
'{rating} out of {max}': '{rating} von {max}'
Ratings file: Bewertungsdatei
Recipes: Rezepte
Recipes on this list: Rezepte auf dieser Liste
Remove: Entfernen
(required): (Pflichtfeld)
Remove ticked items: Abgehaktes entfernen
Removed.: Entfernt.
Replace my list: Meine Liste ersetzen
Rest: Ruhezeit
Resume: Fortsetzen
Reviews: Bewertungen
Saturated fat: Gesättigte Fettsäuren
Save: Merken
Saved recipes: Gemerkte Rezepte
Saved recipes are kept in your browser, and need JavaScript.: Gemerkte Rezepte liegen in deinem Browser und brauchen JavaScript.
Scale: Menge
Search by title or ingredient: Nach Titel oder Zutat suchen
Searching…: Suche läuft …
Send: Senden
Send as link: Als Link senden
Send comment: Kommentar senden
Send feedback: Rückmeldung senden
Sending…: Wird gesendet …
Sending failed.: Senden fehlgeschlagen.
'Sending failed: the server could not be reached. Check your connection.': 'Senden fehlgeschlagen: Der Server ist nicht erreichbar. Prüfe deine Verbindung.'
'Sending failed: the server gave an unexpected answer (HTTP {status}).': 'Senden fehlgeschlagen: Der Server hat unerwartet geantwortet (HTTP {status}).'
'Sending failed: the server took too long to answer.': 'Senden fehlgeschlagen: Der Server hat zu lange nicht geantwortet.'
Send your rating to the author, with a note if you like.: Schick uns deine Bewertung, gern mit ein paar Worten dazu.
Serves: Portionen
Servings: Portionen
Serving size: Portionsgröße
Set a timer: Timer stellen
Share: Teilen
Shopping list: Einkaufsliste
Show all recipes: Alle Rezepte anzeigen
Show what each recipe asks for: Zeigen, was jedes Rezept braucht
Showing {shown} of {count} recipe:
  one: '{shown} von {count} Rezept'
  other: '{shown} von {count} Rezepten'
Show more: Mehr anzeigen
Site: Website
Skip to content: Zum Inhalt springen
Sodium: Natrium
Sort by: Sortierung
Source: Quelle
Start: Starten
Start a timer: Timer starten
Step {number} of {total}: Schritt {number} von {total}
Subject: Betreff
Sugar: Zucker
Suggest a recipe: Rezept vorschlagen
Tag: Schlagwort
Tags: Schlagwörter
Thank you: Vielen Dank
Thank you! Your comment will show once it has been approved.: Danke! Dein Kommentar erscheint, sobald er freigegeben ist.
Thank you! Your feedback has been sent.: Danke! Deine Rückmeldung wurde gesendet.
Thank you! Your message has been sent.: Danke! Deine Nachricht wurde gesendet.
That did not work. Check your connection and reload the page.: Das hat nicht geklappt. Prüfe deine Verbindung und lade die Seite neu.
The amounts could not be changed. Check your connection and reload.: Die Mengen ließen sich nicht ändern. Prüfe deine Verbindung und lade die Seite neu.
The amounts could not be changed. Check your connection and try again.: Die Mengen konnten nicht geändert werden. Prüfe deine Verbindung und versuche es noch einmal.
The file has been added to what you had here.: Die Datei wurde zu dem hinzugefügt, was du hier schon hattest.
The list from the link was added.: Die Liste aus dem Link wurde hinzugefügt.
The list in this link cannot be read. Ask for the whole link again.: Die Liste in diesem Link ist nicht lesbar. Lass dir den ganzen Link noch einmal schicken.
The list is cleared.: Die Liste ist geleert.
The minimum rating goes by the stars that you have given.: Für die Mindestbewertung zählen die Sterne, die du selbst vergeben hast.
The recipe does not say what share it needs, so one whole batch was added.: Das Rezept sagt nicht, welchen Anteil es braucht. Deshalb wurde die ganze Menge hinzugefügt.
The timer could not be started. Check your connection and try again.: Der Timer konnte nicht gestartet werden. Prüfe deine Verbindung und versuche es noch einmal.
The week is on your shopping list.: Die Woche steht auf deiner Einkaufsliste.
There are no recipes here yet.: Hier gibt es noch keine Rezepte.
There are no topics here yet.: Hier gibt es noch keine Themen.
There is no connection. Your message is kept, and will be sent when you are next on this site with one.: Keine Verbindung. Deine Nachricht bleibt gespeichert und wird gesendet, sobald du wieder mit Verbindung auf dieser Website bist.
There is nothing at this address. The page may have moved or been removed.: Unter dieser Adresse gibt es nichts. Vielleicht wurde die Seite verschoben oder gelöscht.
The search could not be loaded. Only the minimum rating works, and only on this page.: Die Suche ließ sich nicht laden. Nur die Mindestbewertung wirkt, und nur auf dieser Seite.
The timer could not be started. Check your connection and reload.: Der Timer ließ sich nicht starten. Prüfe deine Verbindung und lade die Seite neu.
This could not be loaded. Check your connection.: Das Laden hat nicht geklappt. Prüfe deine Verbindung.
'This could not be saved: your browser’s storage is full or blocked.': 'Das konnte nicht gespeichert werden: Der Speicher deines Browsers ist voll oder gesperrt.'
This file comes from a newer version of the site.: Diese Datei stammt aus einer neueren Version der Website.
This file is too big to be a ratings file.: Diese Datei ist zu groß für eine Bewertungsdatei.
This is not a ratings file.: Das ist keine Bewertungsdatei.
This link carries a list: Dieser Link enthält eine Liste
This list is too long for a link. Copy it as text instead.: Diese Liste ist zu lang für einen Link. Kopiere sie stattdessen als Text.
This page is kept in your browser, and needs JavaScript.: Diese Seite wird in deinem Browser gespeichert und braucht JavaScript.
This page is not kept on this device. Recipes that you open, save or plan are.: Diese Seite ist nicht auf diesem Gerät gespeichert. Rezepte, die du öffnest, speicherst oder einplanst, sind es.
This ratings file is damaged.: Diese Bewertungsdatei ist beschädigt.
Time is up: Die Zeit ist um
Timer: Timer
Timers: Timer
Tins and jars: Dosen und Gläser
Total: Gesamt
Total time: Gesamtzeit
Trans fat: Transfettsäuren
Try again: Erneut versuchen
Undo: Rückgängig
Undone.: Rückgängig gemacht.
Units: Einheiten
Unrated: Nicht bewertet
Unsaturated fat: Ungesättigte Fettsäuren
Up to {limit}: Bis {limit}
US: US
Use all readers’ ratings: Bewertungen aller verwenden
Video: Video
What for: Wofür
Where the two differed, what you had here was kept.: Wo sich beides unterschied, blieb dein Stand von hier erhalten.
'With a whole batch of each of these, scaled alike:': 'Mit der ganzen Menge hiervon, ebenso umgerechnet:'
You have not rated anything yet.: Du hast noch nichts bewertet.
Your browser would not copy this. Select it and copy it yourself.: Dein Browser hat das nicht kopiert. Markiere es und kopiere es selbst.
Your list is empty. Open a recipe and add it, or type an item above.: Deine Liste ist leer. Öffne ein Rezept und füge es hinzu, oder tippe oben einen Eintrag ein.
Your message could not be sent.: Deine Nachricht konnte nicht gesendet werden.
Your message has been sent.: Deine Nachricht wurde gesendet.
Your comment may be published under the name you give.: Dein Kommentar kann unter dem Namen veröffentlicht werden, den du angibst.
Write a comment: Einen Kommentar schreiben
Your message is waiting to be sent.: Deine Nachricht wartet darauf, gesendet zu werden.
Your message may not have arrived.: Deine Nachricht ist vielleicht nicht angekommen.
Your private note: Deine private Notiz
Your rating and note may be published under the name you give.: Deine Bewertung und dein Text können unter dem Namen veröffentlicht werden, den du angibst.
Your ratings, saved recipes, private notes and lists are kept in this browser. Export them as a backup, or to use them on another device.: Deine Bewertungen, gemerkten Rezepte, privaten Notizen und Listen liegen in diesem Browser. Exportiere sie als Sicherung oder für ein anderes Gerät.
Your ratings: Deine Bewertungen
Your ratings are kept in this browser. Export them as a backup, or to use them on another device.: Deine Bewertungen bleiben in diesem Browser. Exportiere sie als Sicherung oder für ein anderes Gerät.
Your ratings are unchanged.: Deine Bewertungen bleiben unverändert.
