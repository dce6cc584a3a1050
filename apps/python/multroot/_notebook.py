"""How a result looks in a notebook."""
from __future__ import annotations

import base64
import html

from ._core import RatioResult, Result


def html_of(result: Result | RatioResult) -> str:
    """The text above the plot. As an image, the plot keeps its styles from the page."""
    text = f"<pre>{html.escape(repr(result))}</pre>"
    svg = result._repr_svg_()
    if svg is None:
        return text
    data = base64.b64encode(svg.encode()).decode()
    return f'{text}<img alt="The roots in the complex plane" src="data:image/svg+xml;base64,{data}">'
