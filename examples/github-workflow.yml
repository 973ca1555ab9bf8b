# Copy this file to .github/workflows/claims.yml, and name your claim file or your .tex file in CLAIMS.
# Set the repository variable SELECTION_VERIFY to what pip should install: git+URL@COMMIT, with the
# address that you cloned selection-verify from.
name: claims

on: [push, pull_request]

permissions:
  contents: read

env:
  CLAIMS: examples/advanced-composition.toml

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Install
        env:
          PACKAGE: ${{ vars.SELECTION_VERIFY }}
        run: pip install "${PACKAGE:?set the repository variable SELECTION_VERIFY}"
      - name: Check the claims
        run: verify check $CLAIMS --timeout 60 --junit audit/junit.xml --certificates audit/certificates
      - name: Write the report
        if: ${{ !cancelled() }}
        run: verify report $CLAIMS --timeout 60 --out audit
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: audit
          path: audit
