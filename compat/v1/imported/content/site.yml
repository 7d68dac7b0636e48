title: Old Kitchen
url: https://example.com/
language: en
permalink: /%postname%/
archives: [year, month, day]
