"""What a notebook calls. The same cells give a form in JupyterLab and a sheet under papermill."""
