## Needed before the module runs, or after it has failed. Each is one plain line.

loading = Telltale завантажується…
crash-title = Telltale зупинився
crash-text = Програма не завантажилася або дала збій. Збережені проєкти не постраждали, їх можна завантажити тут.
crash-download = Завантажити
crash-download-open = Завантажити відкритий проєкт
crash-untitled = Проєкт без назви
crash-reload = Спробувати ще раз
crash-afresh = Почати з нового проєкту
