import os

import pytest
from labserver import CHROMIUM, chromium, lab_server


@pytest.fixture(scope="session")
def browser():
    if CHROMIUM is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on the PATH")
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("workbook")


@pytest.fixture(scope="session")
def address(browser, folder, tmp_path_factory):
    with lab_server(folder, tmp_path_factory.mktemp("jupyter")) as address:
        yield address
