# The dashboard is a site with no posts. engine/server/admin/ hands each screen its data.
title: Dashboard
parentTheme: none
