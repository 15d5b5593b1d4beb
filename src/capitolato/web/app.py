"""The routes. Each request stands alone: the server keeps nothing between two."""

from __future__ import annotations

import asyncio
import json
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from capitolato.engine.loading import Overlay
from capitolato.errors import InputError
from capitolato.failures import explain
from capitolato.readers.fields import ADD_IT, MISSING
from capitolato.readers.tables import ChoiceNeeded
from capitolato.regulations.jobs import JOBS
from capitolato.text import Lang, say
from capitolato.web import classifying, editing, jobs, posts
from capitolato.web.guard import Guard
from capitolato.web.posts import Post

Handler = Callable[[Post], dict[str, Any] | bytes]

PAGES = ("", *(job.name for job in JOBS if job.page), "rules")
_GET: dict[str, Handler] = {"page": editing.page, "starter": editing.starter, "rules": jobs.rules}
_POST: dict[str, Handler] = {
    "open": editing.opened,
    "save": editing.saved,
    **{job.name: partial(jobs.run, job) for job in JOBS},
    "criteria": classifying.criteria,
    # This page shows more than its job's document.
    "classify": classifying.table,
    "condition": classifying.single,
}
_STATIC = Path(__file__).with_name("static")
# Windows takes these from its registry, which often has them wrong.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def application(rules: Overlay = None) -> Starlette:
    # The rules engine serves one thread.
    worker = ThreadPoolExecutor(1)

    def api(name: str, handler: Handler, method: str) -> Route:
        async def endpoint(request: Request) -> Response:
            post = Post(rules, request.query_params)
            try:
                if method == "POST":
                    await posts.fill(post, request)
                return await asyncio.get_running_loop().run_in_executor(worker, _answer, handler, post)
            except InputError as error:
                return _refusal(error, post.lang)
            except ClientDisconnect:
                return Response(status_code=400)
            except Exception as error:
                return _refusal(InputError(explain(error)), post.lang, 500)

        return Route(f"/api/{name}", endpoint, methods=[method])

    routes = [
        *(_static(f"/{page}", _STATIC / "index.html") for page in PAGES),
        *(_static(f"/static/{path.name}", path) for path in _STATIC.iterdir() if path.suffix in _TYPES),
        *(api(name, handler, "GET") for name, handler in _GET.items()),
        *(api(name, handler, "POST") for name, handler in _POST.items()),
    ]
    return Starlette(routes=routes, middleware=[Middleware(Guard)])


def _static(url: str, path: Path) -> Route:
    return Route(url, lambda _: Response(path.read_bytes(), media_type=_TYPES[path.suffix]))


def _answer(handler: Handler, post: Post) -> Response:
    answer = handler(post)
    if isinstance(answer, bytes):
        return Response(
            answer, headers={"Content-Disposition": "attachment"}, media_type="application/octet-stream"
        )
    return _json(answer)


def _refusal(error: InputError, lang: Lang, status: int = 422) -> Response:
    problems = [
        {
            "file": "" if problem.file == posts.FORM else problem.file,
            "key": problem.key,
            "missing": (problem.cause, problem.mend) == (MISSING, ADD_IT),
            **{part: say(getattr(problem, part), lang) for part in ("where", "cause", "mend")},
        }
        for problem in error.problems[:1000]
    ]
    choices = error.choices if isinstance(error, ChoiceNeeded) else {}
    body = {"problems": problems, "more": len(error.problems) - len(problems), "choices": choices}
    return _json(body, 413 if isinstance(error, posts.TooLarge) else status)


def _json(body: object, status: int = 200) -> Response:
    return Response(json.dumps(body, separators=(",", ":")), status, media_type="application/json")
