"""Which code page a file that is not Unicode is in: the one that spells its words best.

A table may hold a single accent, which is too little for the detectors that count letter pairs.
"""

import re
from collections import Counter
from contextlib import suppress

NAMES = {
    "cp1250": "Windows-1250", "cp1252": "Windows-1252", "cp1251": "Windows-1251",
    "iso8859_2": "ISO 8859-2", "cp852": "DOS 852", "cp850": "DOS 850", "mac_roman": "Mac Roman",
    "cp949": "Windows-949", "gbk": "GBK", "cp932": "Shift JIS", "cp950": "Big5",
}  # fmt: skip

# Costs add up, and the least wins; of equals, the first. A language starts at its own cost.
_CENTRAL = {
    "áčďéěíňóřšťúůýž": 0, "áäčďéíĺľňóôŕšťúýž": 0, "äöüß": 0, "ąćęłńóśźż": 0, "áéíóöőúüű": 0,
    "čćđšž": 1, "ăâîşţ": 1,
}  # fmt: skip
_WESTERN = {
    "äöüßé": 0, "àâçèéêëîïôùûœ": 0, "åæøé": 0, "åäöé": 0, "áéíñóúü": 1, "àèéìòù": 0,
    "àáâãçéêíóôõú": 0, "áæðéíóöúýþ": 2,
}  # fmt: skip
_CYRILLIC = {"абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґ": 0}
_CANDIDATES = {
    "cp1250": (0, _CENTRAL), "cp1252": (1, _WESTERN), "cp1251": (2, _CYRILLIC),
    "iso8859_2": (2, _CENTRAL), "cp852": (3, _CENTRAL), "cp850": (3, _WESTERN),
    "mac_roman": (3, _WESTERN),
}  # fmt: skip
_SIGNS = "°µ²³×±·–—„“”‚‘’«»…€£§®©™½¼¾‰•№ºª¿¡\xa0"
_FOREIGN, _MISSPELT, _ODD_SIGN = 3, 4, 8

_CONSONANT = "[bcdfghjklmnpqrstvwxz]"
_LETTER = r"[^\W\d_²³¹¼½¾µºª]"
# Where a letter cannot stand. Most are what a western letter becomes in Windows-1250.
_MISSPELLINGS = re.compile(
    "|".join(
        (
            rf"(?<=[cgjlnqrswx])ř|ř[rjy]|(?<=[bdfmvz])ř(?={_CONSONANT})|(?<=[hkpt])ř[dglsfvp]",  # ø
            rf"\bř(?={_CONSONANT}{_LETTER})",
            r"č([rmlvgsq]u?|[bgtv]r)es?\b|\bpičce|ičre|(?<=[fgh])č|(?<=[^\Waeiouyáéíóúýěů])č[s]?\b(?<![rlnvsšč]č)",  # è
            r"(?<![bdfmnptv])(?<=\w)ě|\bů\w|(?<=[aeiou])ů",  # ì, ù
            r"(?!(?<=d)ĺ[žhb]|(?<=[hk])ĺ[bz]|(?<=t)ĺ[pcč]|(?<=p)ĺň|(?<=[mvž])ĺ[kč])ĺ",  # å
            r"(?<![hkmtvzsšpdb])ŕ|ŕ(?![bcčdhknstšzžmvň])",  # à
            r"ń[aeiouáéíóú]|\bń|ć[lrvgd]|(?<=\bm)ł\b|(?<=\b[cdm]m)ł\b|(?<=\bin)ł\b",  # ñ, æ, ³
            r"ăo\b|çő|őes\b|(?<=[aeo])ď(?=[vfq])|ę[mn]|ętres?\b|\b[tf]ęte",  # ã, õ, ï, ê
            r"[a-z][а-яё]|[а-яё][a-z]|\b[ъыь]",  # Latin and Cyrillic in one word
            r"[àâãåæèêëìîïðòôõøùûþ]{3}|[aeiouàè]ø|ø[aiouáéíè]|øe(?!n\b|t\b|r\b)|[aeou]è|è[aeiouáíý]|ì\w|ù\w|\bß",
            rf"(?<={_LETTER})[^\w\s\x00-\x7f’–—·×°](?={_LETTER})|[²³¼½¾ºª](?={_LETTER})",
            rf"(?<={_LETTER})[‚„¿¡£§•‰]|[‚„](?!.*[‘“”’])|[©®™”‰•](?={_LETTER})|\w\xa0(?!\S)",
        )
    )
)
_LONE = re.compile(rf"(?<!{_LETTER})[^\W\d_a-zA-Z²³¹¼½¾µºªØøà](?!{_LETTER}|\.)")
_CAPITAL_INSIDE = re.compile(r"lU|aU|[AU][AU]l(?!a)|UAa")  # on a word's shape
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+\.?")
_MOST_WORDS = 400
# The two bytes of an everyday character. Korean's are among Chinese's, so it comes first.
_EAST_ASIAN = {
    "cp949": rb"[\xb0-\xc8][\xa1-\xfe]", "gbk": rb"[\xa1\xa3\xb0-\xf7][\xa1-\xfe]",
    "cp932": rb"[\x81-\x83\x88-\x9f\xe0-\xea].", "cp950": rb"[\xa1\xa4-\xc6].",
}  # fmt: skip


def guess_code_page(content: bytes) -> tuple[str, bool]:
    """The likeliest code page, and whether the text then reads like a language."""
    found = (word[0][:80] for word in _WORD.finditer(content) if not word[0].isascii())
    words = list(dict.fromkeys(found))[:_MOST_WORDS]
    costs = {}
    for encoding, (rarity, languages) in _CANDIDATES.items():
        with suppress(UnicodeDecodeError):
            content.decode(encoding)
            costs[encoding] = rarity + _cost(b" ".join(words).decode(encoding), languages)
    best = min(costs, key=costs.__getitem__)
    if costs[best] <= _ODD_SIGN + _FOREIGN * len(words):
        return best, True
    return _east_asian(content) or best, False


def _east_asian(content: bytes) -> str | None:
    for encoding, everyday in _EAST_ASIAN.items():
        with suppress(UnicodeError):
            marks = "".join(re.findall(r"[^\x00-\x7f]{2,}", content.decode(encoding)))[:_MOST_WORDS]
            usual = sum(bool(re.fullmatch(everyday, mark.encode(encoding))) for mark in marks)
            if usual > 0.9 * len(marks):
                return encoding
    return None


def _cost(text: str, languages: dict[str, int]) -> int:
    small, known = text.lower(), "".join(languages)
    marks = Counter(re.sub(rf"(?<!{_LETTER})ø(?!{_LETTER})", "°", small))  # a diameter
    marks = Counter({mark: n for mark, n in marks.items() if not mark.isascii()})
    letters = {mark: n for mark, n in marks.items() if mark in known}
    signs = sum(n for mark, n in marks.items() if mark not in known + _SIGNS)
    foreign = min(
        rarity + _FOREIGN * sum(n for letter, n in letters.items() if letter not in alphabet)
        for alphabet, rarity in languages.items()
    )
    misspelt = len(_MISSPELLINGS.findall(small))
    misspelt += len(_CAPITAL_INSIDE.findall("".join(map(_shape, text))))
    return foreign + _ODD_SIGN * signs + _MISSPELT * misspelt + 2 * len(_LONE.findall(text))


def _shape(mark: str) -> str:
    """`a` or `A` for a plain letter, and `l` or `U` for an accented one."""
    if mark in "µßºª" or not mark.isalpha():
        return " "
    return ("aA" if mark.isascii() else "lU")[mark.isupper()]
