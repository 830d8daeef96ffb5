format: jb-book
root: book/index
parts:
  - caption: The theses
    chapters:
      - file: book/theses/vaculik/index
        sections:
          - file: book/theses/vaculik/exercises
      - file: book/theses/jancik/index
        sections:
          - file: book/theses/jancik/exercises
      - file: book/theses/insulator/index
        sections:
          - file: book/theses/insulator/exercises
      - file: book/theses/vavrinec/index
        sections:
          - file: book/theses/vavrinec/exercises
      - file: book/theses/marko/index
        sections:
          - file: book/theses/marko/exercises
  - caption: Design sheets
    chapters:
      - file: book/sheets/index
      - file: book/sheets/shaft
        sections:
          - file: book/sheets/shaft-insulator
      - file: book/sheets/rolling-bearing
      - file: book/sheets/plain-bearing
        sections:
          - file: book/sheets/plain-bearing-marko
      - file: book/sheets/gears
      - file: book/sheets/toothed-belt
      - file: book/sheets/v-belt
      - file: book/sheets/chain
      - file: book/sheets/key
      - file: book/sheets/press-fit
      - file: book/sheets/bolt
        sections:
          - file: book/sheets/bolt-vaculik
      - file: book/sheets/weld
        sections:
          - file: book/sheets/weld-insulator
      - file: book/sheets/power-screw
      - file: book/sheets/spring
        sections:
          - file: book/sheets/spring-vavrinec
      - file: book/sheets/cylinder
      - file: book/sheets/brake
  - caption: Handbook
    chapters:
      - file: book/handbook/index
      - file: book/handbook/drives
      - file: book/handbook/belts
      - file: book/handbook/gears
      - file: book/handbook/shafts
      - file: book/handbook/fits
      - file: book/handbook/bearings
      - file: book/handbook/fasteners
      - file: book/handbook/springs
      - file: book/handbook/pneumatics
      - file: book/handbook/dynamics
      - file: book/handbook/measurement
      - file: book/handbook/standards
      - file: book/handbook/derivations
  - caption: Design tools
    chapters:
      - file: book/guide/editing
      - file: book/tools/sheet
      - file: book/guide/report
      - file: book/guide/limits
      - file: book/tools/belt-layout
      - file: book/tools/belt-design
  - caption: Teaching
    chapters:
      - file: book/lecturers
      - file: book/exercises/drives
      - file: book/exercises/shafts
      - file: book/exercises/bearings
      - file: book/exercises/joints
      - file: book/exercises/hubs
      - file: book/exercises/actuators
      - file: book/exercises/project
  - caption: Reference
    chapters:
      - file: book/findings
      - file: book/glossary
      - file: book/units
      - file: book/bibliography
      - file: book/sources
  - caption: Behind the book
    chapters:
      - file: book/guide/index
        sections:
          - file: book/guide/render
          - file: book/guide/chapters
          - file: book/guide/sheets
          - file: book/guide/formulas
          - file: book/guide/units
          - file: book/guide/records
          - file: book/guide/data
          - file: book/guide/belts
          - file: book/guide/exercises
          - file: book/guide/assignments
          - file: book/guide/quizzes
          - file: book/guide/publishing
          - file: book/guide/speed
          - file: book/guide/mutation
          - file: book/guide/architecture
