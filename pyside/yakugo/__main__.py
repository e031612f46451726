"""`python -m yakugo` is the `yakugo` command."""

from yakugo.cli import main

if __name__ == "__main__":
    main()
