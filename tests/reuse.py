"""Work that many tests would repeat to the byte. Each function wraps the product's, which does it the first time."""

import hashlib
import io
import pickle
from contextlib import suppress
from dataclasses import replace

from auditor.progress import SILENT, Progress


def charts(draw_anew):
    """A chart is drawn again if its code, data or style differs at all."""
    from auditor.report import drawing

    drawn = {}

    def draw_once(draw, *layout):
        try:
            data = [cell.cell_contents for cell in draw.__closure__ or ()]
            key = draw.__code__, _by_value(data, draw.__defaults__, layout, drawing._STYLE)
        except (AttributeError, TypeError, ValueError, pickle.PicklingError):
            return draw_anew(draw, *layout)
        if key not in drawn:
            drawn[key] = draw_anew(draw, *layout)
        return drawn[key]

    return draw_once


def _by_value(*values):
    pickler = pickle.Pickler(file := io.BytesIO())
    # Otherwise equal values differ by which of their parts are one object.
    pickler.fast = True
    pickler.dump(values)
    return file.getvalue()


def empty_databases(upgrade):
    """A new database is a copy of the first that the migrations made. One that exists is migrated as usual."""
    made = []

    def upgrade_or_copy(engine, path):
        new = not path.exists()
        if new and made:
            with suppress(OSError), path.open("xb") as file:
                file.write(made[0])
        upgrade(engine, path)
        if new and not made:
            made.append(path.read_bytes())

    return upgrade_or_copy


def lists(build):
    """Lists are built again if the people or a setting that shapes them differs. The user is told the same."""
    from auditor.audience.build import fingerprint

    built = {}

    def build_once(settings, folder, *, progress=SILENT):
        key = fingerprint(settings), settings.power.match_rate, _contents(settings, folder)
        if key not in built:
            audience = build(settings, folder, progress=(said := _Overheard(progress)))
            built[key] = audience, [path.read_bytes() for path in audience.files], said.lines
            return audience
        audience, contents, lines = built[key]
        files = tuple(folder.lists / path.name for path in audience.files)
        folder.lists.mkdir(mode=0o700, exist_ok=True)
        for path, content in zip(files, contents, strict=True):
            path.write_bytes(content)
        for kind, message in lines:
            getattr(progress, kind)(message)
        return replace(audience, files=files)

    return build_once


def populations(read):
    kept = {}

    def read_once(settings, folder, names=()):
        shaping = settings.model_dump_json(include={"seed", "people", "groups", "inference"})
        key = shaping, _contents(settings, folder, *names), tuple(names)
        if key not in kept:
            kept[key] = list(read(settings, folder, names))
        return iter(kept[key])

    return read_once


def _contents(settings, folder, *more):
    names = (*settings.people.names, *settings.inference.labelled_files, *more)
    return tuple(hashlib.sha256(folder.resolve(name).read_bytes()).digest() for name in names)


class _Overheard(Progress):
    def __init__(self, progress):
        self._progress, self.lines = progress, []
        self.task = progress.task

    def note(self, message):
        self.lines.append(("note", message))
        self._progress.note(message)

    def warn(self, message):
        self.lines.append(("warn", message))
        self._progress.warn(message)
