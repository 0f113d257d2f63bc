"""A kernel that is kept warm, to run notebook after notebook."""

import queue
import subprocess
import time
from typing import Any

import zmq
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

ENGINE = "swcalc-warm"
TIMEOUT_S = 300
_POLL_S = 0.2


class KernelFailure(RuntimeError):
    """The kernel died or hung. The sheet itself may be sound."""


class WarmKernel:
    """This very Python, whatever kernels the user has installed under the name python3."""

    def __init__(self, folder: str) -> None:
        self._manager = KernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
        if self._manager.has_trait("transport_encryption") and zmq.has("curve"):
            self._manager.transport_encryption = "auto"
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self._manager.start_kernel(
            cwd=folder, extra_arguments=["--HistoryManager.enabled=False"], **quiet
        )
        self._client = self._manager.blocking_client()
        self._client.start_channels(hb=False, stdin=False)
        self._is_ready = self.is_cancelled = False

    def close(self) -> None:
        self._client.stop_channels()
        self._manager.shutdown_kernel(now=True)

    def run(self, source: str) -> list[dict[str, Any]]:
        """The messages that a cell's outputs come in."""
        if not self._is_ready:
            try:
                self._client.wait_for_ready(TIMEOUT_S)
            except RuntimeError as error:
                raise KernelFailure(f"the kernel did not start ({error})") from None
            self._is_ready = True
        request = self._client.execute(source, store_history=False, allow_stdin=False)
        messages: list[dict[str, Any]] = []
        while True:
            message = self._next(self._client.get_iopub_msg, request)
            if message["content"].get("execution_state") == "idle":
                self._next(self._client.get_shell_msg, request)
                return messages
            if message["msg_type"] in ("display_data", "execute_result", "stream", "error"):
                messages.append(message)

    def _next(self, receive: Any, request: str) -> dict[str, Any]:
        deadline = time.monotonic() + TIMEOUT_S
        while time.monotonic() < deadline and not self.is_cancelled:
            try:
                message: dict[str, Any] = receive(timeout=_POLL_S)
            except queue.Empty:
                if not self._manager.is_alive():
                    raise KernelFailure("the kernel died") from None
                continue
            if message["parent_header"].get("msg_id") == request:
                return message
        raise KernelFailure("the kernel did not answer")
