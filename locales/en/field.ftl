## Projects

close = Close
language = Language
projects = Projects
projects-open = All projects…
projects-hint = Projects are kept in this browser only, and a browser may clear its data. Export those that matter.
projects-unsaved = The browser cannot store more, or the open project has changes that are not saved, so it stays open. Settle that, or delete other projects to make room.
projects-refused = The browser’s storage refused that. Nothing was lost.
project-untitled = Untitled project
project-name = Name of the open project
project-new = New project
project-new-name = New project
project-started = The new project starts from the samples.
project-import = Import
project-duplicate = Duplicate “{ $name }”
project-export = Export “{ $name }”
project-delete = Delete “{ $name }”
project-deleted = Deleted “{ $name }”.
project-recovered = { $name } (recovered)
followed-other-tab = This project was changed in another tab, and is now up to date here.
tab-conflict = Another tab has saved this project meanwhile, so your changes here are not being saved.
conflict-keep = Keep mine as a copy
conflict-yield = Take the other tab’s

## Links

link = Link
link-open = Open a link…
link-open-title = Open a link
link-open-hint = Paste a link that Telltale made. It opens as a new project.
link-copy = Copy the link
link-copied = Copied
link-damaged = This is not a whole Telltale link. It may have been cut short on its way; ask for a project file instead.
link-too-large = A link can hold at most { $limit } MB. Use a project file instead.
link-long = This link is long (characters: { $length }), and some programs will cut it. A project file is safer.
opened-link = Opened the link as a new project.
share-open = Share a link…
share-title = Share a link
share-hint = The link itself holds your data, so whoever has it can read them. Nothing is sent to any server.
share-tool = This tool
share-project = The whole project

## Offline

offline-ready = Ready to work offline.
offline-not-ready = Not yet stored for offline use.
offline-single-file = This single file needs no network.
single-file-download = Download Telltale as one file
update-waiting = A new version of Telltale is ready. Your projects stay as they are.
update-now = Update
update-later = Later
version = Version { $number } ({ $build }).

## The report

report = Report
report-contents = What the report covers
report-print = Print or save as PDF
report-hint = Let any calculation below finish before you print.
report-made = Made with Telltale on { $date }. { $version }
report-covers = It covers: { $tools }.
report-table-cut = Only the first { $rows } rows and { $columns } columns are printed. The table’s CSV has the rest.
chart-table = Show the data as a table
chart-data = The chart’s data
terms-as-table = All terms as a table
term-heading = Term
parameters = Parameters
project-downloaded-instead = The browser would not store “{ $name }” again, so it was downloaded instead.
unsaved-left = Work from your last visit could not be saved, and is not open here.
