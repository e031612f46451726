"""The pronouns, whose stems change too much for any alternation."""

from collections.abc import Iterator

_CASES = ("gen", "acc", "dat", "abl", "ins", "com")
_PARADIGMS = """
    би миний намайг надад надаас надаар надтай
    чи чиний чамайг чамд чамаас чамаар чамтай
    та таны таныг танд танаас танаар тантай
    бид бидний биднийг бидэнд биднээс биднээр бидэнтэй
    энэ үүний үүнийг үүнд үүнээс үүгээр үүнтэй
    энэ энэний энийг энэнд энэнээс энүүгээр энэнтэй
    тэр түүний түүнийг түүнд түүнээс түүгээр түүнтэй
    тэр тэрний тэрийг тэрэнд тэрнээс тэрүүгээр тэрэнтэй
    тэд тэдний тэднийг тэдэнд тэднээс тэднээр тэдэнтэй
    эд эдний эднийг эдэнд эднээс эднээр эдэнтэй
    хэн хэний хэнийг хэнд хэнээс хэнээр хэнтэй
    юу юуны юуг юунд юунаас юугаар юутай
    өөрөө өөрийн өөрийг өөрт өөрөөс өөрөөр өөртэй
"""
_OTHERS = """
    манай:бид:gen танай:та:gen над:би:dat тан:та чам:чи түүн:тэр үүн:энэ бидэн:бид
    өөрийнхөө:өөрөө:gen өөрийгөө:өөрөө:acc өөртөө:өөрөө:dat өөрсдөө:өөрөө өөрсдийн:өөрөө:gen
    минийх:би:gen:belonging чинийх:чи:gen:belonging таных:та:gen:belonging хэнийх:хэн:gen:belonging
    танайд:танайх:dat манайд:манайх:dat танайхаас:танайх:abl
    манайхаас:манайх:abl түүнийх:тэр:gen:belonging
"""


def _forms() -> Iterator[tuple[str, tuple[str, ...]]]:
    for lemma, *forms in map(str.split, _PARADIGMS.strip().splitlines()):
        yield from ((form, (lemma, case)) for form, case in zip(forms, _CASES, strict=True))
    for form, *analysis in (item.split(":") for item in _OTHERS.split()):
        yield form, tuple(analysis)


PRONOUN_FORMS = {form: analysis for form, analysis in _forms() if form != "өөрөөр"}
"""Each form's lemma and endings. Өөрөөр is rather *otherwise*."""
