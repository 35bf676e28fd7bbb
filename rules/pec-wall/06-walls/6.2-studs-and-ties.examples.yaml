format: 1
from: ../example-design.yaml
subject: W1/studs
examples:
  - name: 6.2.11/end-diameter on the limit
    subject: W1/endA
    given: {studs: {diameter: 16}}
    expect: {6.2.11/end-diameter: pass 1}
  - name: 6.2.11/end-diameter not met
    subject: W1/endA
    given: {studs: {diameter: 13}}
    expect: {6.2.11/end-diameter: fail}
  - name: 6.2.11/web-diameter on the limit
    subject: W1
    expect: {6.2.11/web-diameter: pass 1}
  - name: 6.2.11/web-diameter not met
    subject: W1
    given: {studs: {diameter: 10}}
    expect: {6.2.11/web-diameter: fail}
  - name: 6.2.11/provided met
    given: {W1: {length: 1315}}
    expect: {6.2.11/provided: pass}
  - name: 6.2.11/provided not met
    given: {provided: false}
    expect: {6.2.11/provided: fail shall}
  - name: 6.2.11/provided not applicable
    given: {W1: {length: 1312}}
    expect: {6.2.11/provided: not-applicable}
  - name: 6.2.11 on the lower limits
    given: {length: 52, horizontalSpacing: 78, verticalSpacing: 78}
    expect: {6.2.11/length: pass 1, 6.2.11/horizontal-least: pass 1, 6.2.11/vertical-least: pass 1}
  - name: 6.2.11 on the upper limits
    given: {length: 81, horizontalSpacing: 300, verticalSpacing: 300}
    expect: {6.2.11/cover: pass 1, 6.2.11/horizontal-most: pass 1, 6.2.11/vertical-most: pass 1}
  - name: 6.2.11 below the lower limits
    given: {diameter: 10, length: 39, horizontalSpacing: 59, verticalSpacing: 59}
    expect: {6.2.11/length: fail, 6.2.11/horizontal-least: fail, 6.2.11/vertical-least: fail}
  - name: 6.2.11 above the upper limits
    given: {length: 82, horizontalSpacing: 310, verticalSpacing: 310}
    expect: {6.2.11/cover: fail, 6.2.11/horizontal-most: fail, 6.2.11/vertical-most: fail}
  - name: 6.2.11 studs in a narrow end
    subject: W1/endA/studs
    given: {diameter: 16, length: 81}
    expect: {6.2.11/cover: pass 1, 6.2.11/provided: not-applicable}
  - name: 6.2.11 a narrow end without studs
    subject: W1/endA/studs
    expect: {6.2.11/length: not-applicable assumed}
  - name: 6.2.12/provided not met
    subject: W1/ties
    given: {provided: false, W1: {widestPanel: 610}}
    expect: {6.2.12/provided: fail}
  - name: 6.2.12/provided not applicable
    subject: W1/ties
    given: {W1: {widestPanel: 600}}
    expect: {6.2.12/provided: not-applicable}
  - name: 6.2.12 on the limits
    subject: W1/ties
    given: {provided: true, spacing: 600, diameter: 6, fixing: through, W1: {widestPanel: 610}}
    expect: {6.2.12/provided: pass, 6.2.12/spacing: pass 1, 6.2.12/diameter: pass 1, 6.2.12/fixing: pass}
  - name: 6.2.12 beyond the limits
    subject: W1/ties
    given: {provided: true, spacing: 610, diameter: 5, fixing: loose, W1: {widestPanel: 610}}
    expect: {6.2.12/spacing: fail, 6.2.12/diameter: fail, 6.2.12/fixing: fail}
  - name: 6.2.11 studs in a narrow panel, with no diameter
    subject: W1/endA
    given: {studs: {length: 65}}
    expect: {6.2.11/end-diameter: needs-data}
  - name: 6.2.11 a diameter shows that there are studs
    given: {provided: null}
    expect: {6.2.11/provided: pass}
  - name: 6.2.11 nothing is said of a wide panel
    given: {provided: null, diameter: null}
    expect: {6.2.11/provided: needs-data}
  - name: 6.2.12 a spacing shows that there are ties
    subject: W1/ties
    given: {spacing: 500, W1: {widestPanel: 610}}
    expect: {6.2.12/provided: pass}
