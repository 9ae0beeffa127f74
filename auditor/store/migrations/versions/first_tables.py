"""Create the tables."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    def text(name: str) -> sa.Column[str]:
        return sa.Column(name, sa.String, nullable=False)

    def number() -> sa.Column[int]:
        return sa.Column("id", sa.Integer, primary_key=True)

    op.create_table("audience", number(), text("body"))
    op.create_table("plan", number(), text("hash"), text("body"))
    op.create_table("poll", number(), text("taken_at"), text("body"))
    op.create_table("event", number(), text("kind"), text("body"))
    op.create_table("journal", sa.Column("key", sa.String, primary_key=True), text("value"))
    op.create_table(
        "image", sa.Column("digest", sa.String, primary_key=True), sa.Column("content", sa.LargeBinary, nullable=False)
    )
