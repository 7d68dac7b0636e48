title: The Back Burner
description: Good home cooking, for quick evenings and slow weekends.
language: en
