import settings from 'virtual:isoconf'

document.body.textContent = settings.site.title
