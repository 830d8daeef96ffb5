title: Machine Design, Recomputed
author: the book’s maintainers, after five Czech engineering theses
copyright: ""
only_build_toc_files: false

execute:
  execute_notebooks: inline

bibtex_bibfiles: [book/references.bib]

parse:
  myst_enable_extensions: [colon_fence, deflist, dollarmath, amsmath]

sphinx:
  extra_extensions:
    - calcs.site
  config:
    include_patterns: ["book/**"]
    calcs_mistakes:
      pi: See a thesis that loses a 2π. <jancik/roller-power>
      sixty: See a thesis that divides by 60 twice. <insulator/arm-ramp>
      ratio: See a thesis that inverts a ratio. <insulator/arm-inertia>
      thousand: See a thesis that is out by 1000. <marko/rolling-coefficient>
