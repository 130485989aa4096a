name: Build

on:
  push:
    branches: [main]
    tags: ['v[0-9]*']
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

defaults:
  run:
    shell: bash

env:
  # Hosted Windows and macOS machines cannot be counted on for OpenGL 3.3. These folders of tests need none.
  TESTS_WITHOUT_OPENGL: ^(curves|scene|figure|io|layers)$
  # The release whose commit is the baseline in vcpkg.json. A baseline needs vcpkg's whole history.
  VCPKG_RELEASE: 2026.07.29

jobs:
  linux:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with: {persist-credentials: false}
      - name: Build and test
        run: |
          scripts/packages build test
          cmake --preset default -DBATTEN_WARNINGS_AS_ERRORS=ON
          scripts/test
          scripts/check-drivers
      - name: Package, and try the package
        run: |
          apt-get install -y -qq --no-install-recommends dpkg-dev file
          cpack --config build/CPackConfig.cmake -B build/packages
          apt-get install -y -qq ./build/packages/batten_*.deb
          batten render lesson:cubic -o build/installed.png
      - name: A tag must name this version
        if: github.ref_type == 'tag'
        run: test "$(batten --version)" = "Batten ${GITHUB_REF_NAME#v}"
      - uses: actions/upload-artifact@v7
        with:
          name: package-linux
          path: |
            build/packages/*.deb
            build/packages/*.tar.gz
          if-no-files-found: error

  web:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with: {persist-credentials: false}
      - run: scripts/web -DBATTEN_WARNINGS_AS_ERRORS=ON
      - run: scripts/test-web
      - uses: actions/upload-artifact@v7
        with: {name: package-web, path: build-web/batten.html, if-no-files-found: error}

  # The program that is released. Under Wine, Mesa gives it OpenGL.
  wine:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with: {persist-credentials: false}
      - run: scripts/windows -DBATTEN_WARNINGS_AS_ERRORS=ON
      - run: scripts/test-windows
      - uses: actions/upload-artifact@v7
        with:
          name: package-windows
          path: |
            build-windows/batten.exe
            build-windows/batten-licences.txt
          if-no-files-found: error
      - uses: actions/upload-artifact@v7
        with: {name: windows-tests, path: build-windows/batten-windows-tests.exe, if-no-files-found: error}

  # The same two files on Windows itself, without the tests that draw.
  windows:
    needs: wine
    runs-on: windows-latest
    timeout-minutes: 20
    permissions: {}
    steps:
      - uses: actions/download-artifact@v8
        with: {name: package-windows}
      - uses: actions/download-artifact@v8
        with: {name: windows-tests}
      - run: ./batten-windows-tests.exe --test-suite-exclude=opengl

  # Keeps the vcpkg preset building. Nothing of it is released.
  msvc:
    runs-on: windows-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
        with: {persist-credentials: false}
      - uses: actions/checkout@v7
        with:
          repository: microsoft/vcpkg
          ref: ${{ env.VCPKG_RELEASE }}
          fetch-depth: 0
          path: build-vcpkg
          persist-credentials: false
      - run: pip install glad2
      - name: Build
        shell: cmd
        run: |
          for /f "usebackq delims=" %%i in (`vswhere -latest -property installationPath`) do call "%%i\VC\Auxiliary\Build\vcvars64.bat"
          set "VCPKG_ROOT=%CD%\build-vcpkg"
          cmake --preset windows && cmake --build --preset windows
      - name: Test
        run: |
          ctest --test-dir build --output-on-failure --no-tests=error -R "$TESTS_WITHOUT_OPENGL"
          test "$(printf '0,0\n1,1\n2,4\n' | build/batten.exe eval - --method aitken --parameters x --at 1.5 | tail -n 1)" = 1.5,1.5,2.25

  # The typefaces that come with macOS may not be passed on, so its build takes Debian's.
  typefaces:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 10
    permissions: {}
    steps:
      - run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends fonts-inter fonts-dejavu-core
          install -D -t typefaces/inter /usr/share/fonts/opentype/inter/Inter-{Regular,SemiBold}.otf
          install -D -t typefaces/dejavu /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf
          cp /usr/share/doc/fonts-inter/copyright typefaces/inter/LICENSE
          cp /usr/share/doc/fonts-dejavu-core/copyright typefaces/dejavu/LICENSE
      - uses: actions/upload-artifact@v7
        with: {name: typefaces, path: typefaces, if-no-files-found: error}

  macos:
    needs: typefaces
    runs-on: macos-latest
    timeout-minutes: 90
    env:
      MACOSX_DEPLOYMENT_TARGET: '14.0'
    steps:
      - uses: actions/checkout@v7
        with: {persist-credentials: false}
      - uses: actions/checkout@v7
        with:
          repository: microsoft/vcpkg
          ref: ${{ env.VCPKG_RELEASE }}
          fetch-depth: 0
          path: build-vcpkg
          persist-credentials: false
      - uses: actions/download-artifact@v8
        with: {name: typefaces, path: build-typefaces}
      - name: Build
        run: |
          brew install librsvg ninja
          python3 -m venv build-python
          build-python/bin/pip install glad2
          VCPKG_ROOT=$PWD/build-vcpkg cmake --preset macos "-DGLAD_PROGRAM=$PWD/build-python/bin/glad" \
            "-DBATTEN_FONT_REGULAR=$PWD/build-typefaces/inter/Inter-Regular.otf" \
            "-DBATTEN_FONT_BOLD=$PWD/build-typefaces/inter/Inter-SemiBold.otf" \
            "-DBATTEN_FONT_SIGNS=$PWD/build-typefaces/dejavu/DejaVuSans.ttf"
          cmake --build --preset macos
      - run: ctest --test-dir build --output-on-failure --no-tests=error -R "$TESTS_WITHOUT_OPENGL"
      - name: Package, and try the package
        run: |
          cpack --config build/CPackConfig.cmake -G DragNDrop -B build/packages
          hdiutil attach -nobrowse -mountpoint build/mounted build/packages/*.dmg
          app=build/mounted/Batten.app
          codesign --verify --strict "$app"
          plutil -lint "$app/Contents/Info.plist"
          test -s "$app/Contents/Resources/batten.icns"
          test "$(printf '0,0\n1,1\n2,4\n' | "$app/Contents/MacOS/batten" eval - --method aitken --parameters x --at 1.5 | tail -n 1)" = 1.5,1.5,2.25
      - uses: actions/upload-artifact@v7
        with: {name: bundle-macos, path: build/packages/*.dmg, if-no-files-found: error}

  release:
    if: github.ref_type == 'tag'
    needs: [linux, web, windows]
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with: {pattern: package-*, merge-multiple: true, path: packages}
      - name: Attach the packages
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          if gh release view "$GITHUB_REF_NAME" >/dev/null; then
            gh release upload "$GITHUB_REF_NAME" packages/* --clobber
          else
            gh release create "$GITHUB_REF_NAME" packages/* --verify-tag --title "Batten ${GITHUB_REF_NAME#v}" --generate-notes
          fi

  # A job of its own, so that a failure on macOS withholds nothing else.
  release-macos:
    needs: [release, macos]
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with: {name: bundle-macos, path: packages}
      - name: Attach the bundle
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh release upload "$GITHUB_REF_NAME" packages/* --clobber

  pages:
    if: github.ref == 'refs/heads/main'
    needs: [linux, web]
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/download-artifact@v8
        with: {name: package-web, path: site}
      - run: cp site/batten.html site/index.html
      - uses: actions/upload-pages-artifact@v5
        with: {path: site}
      - id: deploy
        uses: actions/deploy-pages@v5
