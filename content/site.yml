title: The Back Burner
description: Good home cooking, for quick evenings and slow weekends.
language: en

# The address at which the site is published. Change it before you publish.
url: https://example.com/

# No lists by date or by post type, though theme/ has a template for them.
archives: []
