from radview.cli import run

run()
