"""Meta's Marketing API, through the facebook-business SDK."""

from adapters.meta.options import Options
from auditor.platform import Adapter, Context, Platform


def _connect(context: Context) -> Platform:
    # Every command that reads audit.toml imports this package, and few of them need the SDK.
    from adapters.meta.platform import MetaPlatform

    return MetaPlatform(context)


ADAPTER = Adapter(options=Options, connect=_connect)
