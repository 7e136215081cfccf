## Needed before the module runs, or after it has failed. Each is one plain line.

loading = Telltale is loading…
crash-title = Telltale has stopped
crash-text = It could not load, or met a fault of its own. Your saved projects are untouched, and you can download them here.
crash-download = Download
crash-download-open = Download what was open
crash-untitled = Untitled project
crash-reload = Try again
crash-afresh = Start with a new project
