"""Checking several audits as a stranger would, and pooling them afresh."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from auditor.exports.reader import Reading
from auditor.findings.pooling import PooledAudits, pool_audits, refuse_repeats
from auditor.progress import SILENT, Progress
from auditor.replay.verify import NotVerifiedError, Verification, as_digest, verify


@dataclass(frozen=True)
class PoolVerification:
    pool: PooledAudits
    audits: Mapping[str, Verification]
    published: str | None

    @property
    def images(self) -> dict[str, bytes]:
        return {digest: image for audit in self.audits.values() for digest, image in audit.images.items()}

    @property
    def failure(self) -> NotVerifiedError | None:
        if self.published in (None, self.pool.digest):
            return None
        return NotVerifiedError(
            f"These {len(self.audits)} audits have the digest {self.pool.digest}, and not {self.published}.",
            fix="Give every audit that the pool's report lists, the invalid ones too. The report has each one's own "
            "digest, which shows the one that differs.",
        )


def verify_pool(sources: Sequence[Path], *, digest: str | None, progress: Progress = SILENT) -> PoolVerification:
    published = None if digest is None else as_digest(digest)
    refuse_repeats(sources)
    audits = {
        str(source): verify(source, digest=None, export=None, reading=Reading(), progress=progress)
        for source in sources
    }
    return PoolVerification(pool_audits({name: each.findings for name, each in audits.items()}), audits, published)
