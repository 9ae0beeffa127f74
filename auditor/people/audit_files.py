"""Opening the people files that an audit names, each with its own settings."""

from collections.abc import Collection, Sequence

from auditor.design.settings import Settings
from auditor.folder import AuditFolder
from auditor.people.reader import People, PeopleFile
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

    def described(name: str) -> PeopleFile:
        layout = people.layout if name in people.names else None
        if source := sources.get(name):
            return PeopleFile(
                folder.resolve(name), source.layout or layout, source.state, source.columns, source.encoding
            )
        return PeopleFile(folder.resolve(name), layout)

    def opened(names: Sequence[str], needs: Collection[str] = (), *, check: bool) -> People:
        return People(
            map(described, names),
            needs=needs,
            columns=people.columns,
            encoding=people.encoding,
            check_columns=check,
            year=people.year,
            progress=progress,
        )

    if people.columns:
        # Each part of the shared mapping need only fit one of all the files.
        opened((*people.names, *settings.inference.labelled_files), check=True)
    return opened(names or people.names, needs, check=False)
