"""Draws ratios as bars, in SVG."""

PANEL_WIDTH, LABEL_WIDTH, UNIT, ROW, TOP = 380, 85, 220, 22, 40


def draw_panel(title: str, ratios: dict[str, float], left: int) -> list[str]:
    zero, bottom = left + LABEL_WIDTH, TOP + ROW * len(ratios)
    parts = [f'<text x="{zero}" y="22" font-weight="bold">{title}</text>']
    parts.append(f'<path d="M{zero + UNIT} {TOP - 6}V{bottom}" stroke="#888" stroke-dasharray="3"/>')
    parts.append(f'<text x="{zero + UNIT}" y="{bottom + 16}" text-anchor="middle">1 = C; less is better</text>')
    for row, (name, ratio) in enumerate(ratios.items()):
        y, width = TOP + ROW * row, round(UNIT * min(ratio, 1.15))
        parts.append(f'<text x="{zero - 8}" y="{y + 12}" text-anchor="end">{name}</text>')
        parts.append(f'<rect x="{zero}" y="{y}" width="{width}" height="16" fill="#3572b0"/>')
        parts.append(f'<text x="{zero + max(width, UNIT) + 6}" y="{y + 12}">{ratio:.2f}</text>')
    return parts


def draw(panels: dict[str, dict[str, float]]) -> str:
    width = PANEL_WIDTH * len(panels)
    height = TOP + ROW * max(map(len, panels.values()), default=0) + 28
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" font-family="sans-serif" font-size="13">',
        '<rect width="100%" height="100%" fill="white"/>',
    ]
    for index, (title, ratios) in enumerate(panels.items()):
        parts += draw_panel(title, ratios, PANEL_WIDTH * index)
    return "\n".join([*parts, "</svg>\n"])
