"""Opening the people files that an audit names, each with its own settings."""

from collections.abc import Collection, Sequence
from functools import cache

from auditor.design.settings import PeopleFile, Settings
from auditor.folder import AuditFolder
from auditor.people.bundle import Bundle, check_mapped
from auditor.people.choices import Choices
from auditor.people.reader import PeopleReader
from auditor.progress import SILENT, Progress


def open_people(
    settings: Settings,
    folder: AuditFolder,
    names: Sequence[str] = (),
    *,
    needs: Collection[str] = (),
    progress: Progress = SILENT,
) -> PeopleReader:
    """The audit's people, or else the files in `names`, such as its labelled ones.

    `people.columns` and `people.encoding` serve every file, and `people.layout` only the audit's own people.
    """
    people = settings.people
    sources = {source.file: source for source in people.sources}

    @cache
    def bundle(name: str) -> Bundle:
        own, source = name in people.names, sources.get(name, PeopleFile(file=name))
        choices = Choices(
            source.layout or (people.layout if own else None),
            source.state,
            people.columns | source.columns,
            source.encoding or people.encoding,
            made_in="audit" if own else "labelled_files",
            folder=folder.path,
        )
        found = Bundle(folder.resolve(name), choices)
        check_mapped(source.columns, [table.columns for table in found.tables])
        return found

    if people.columns:
        # Each part of the shared mapping need only fit one of all the files.
        every = map(bundle, (*people.names, *settings.inference.labelled_files))
        check_mapped(people.columns, [table.columns for each in every for table in each.tables])
    return PeopleReader(map(bundle, names or people.names), needs=needs, year=people.year, progress=progress)
