"""Opening the people files that an audit names, each with its own settings."""

from collections.abc import Collection, Sequence
from functools import cache

from auditor.design.settings import Settings, Source
from auditor.folder import AuditFolder
from auditor.people.choices import Choices
from auditor.people.delivery import Delivery, check_mapped
from auditor.people.reader import People
from auditor.progress import SILENT, Progress


def open_people(
    settings: Settings,
    folder: AuditFolder,
    names: Sequence[str] = (),
    *,
    needs: Collection[str] = (),
    progress: Progress = SILENT,
) -> People:
    """The audit's people, or else the files in `names`, such as its labelled ones.

    `people.columns` and `people.encoding` serve every file, and `people.layout` only the audit's own people.
    """
    people = settings.people
    sources = {source.file: source for source in people.sources}

    @cache
    def delivery(name: str) -> Delivery:
        own, source = name in people.names, sources.get(name, Source(file=name))
        choices = Choices(
            source.layout or (people.layout if own else None),
            source.state,
            people.columns | source.columns,
            source.encoding or people.encoding,
            made_in="audit" if own else "labelled_files",
            folder=folder.path,
        )
        found = Delivery(folder.resolve(name), choices)
        check_mapped(source.columns, [table.columns for table in found.tables])
        return found

    if people.columns:
        # Each part of the shared mapping need only fit one of all the files.
        every = map(delivery, (*people.names, *settings.inference.labelled_files))
        check_mapped(people.columns, [table.columns for each in every for table in each.tables])
    return People(map(delivery, names or people.names), needs=needs, year=people.year, progress=progress)
