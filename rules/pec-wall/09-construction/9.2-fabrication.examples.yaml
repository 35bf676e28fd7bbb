format: 1
from: ../example-design.yaml
subject: building/fabrication
examples:
  - name: 9.2.1 met
    given: {castingPlace: site-yard}
    expect: {9.2.1: pass}
  - name: 9.2.1 not met
    given: {castingPlace: in-place}
    expect: {9.2.1: fail}
  - name: 9.2.2 with holes and vents
    given: {onePour: true, webOpenings: true, vents: true}
    expect: {9.2.2/openings: pass, 9.2.2/vents: pass, 9.2.2/holes: none}
  - name: 9.2.2 without them
    given: {onePour: true, webOpenings: false, vents: false}
    expect: {9.2.2/openings: fail, 9.2.2/vents: fail}
  - name: 9.2.2/holes needs data
    given: {webOpenings: true, O2: null}
    expect: {9.2.2/holes: needs-data}
  - name: 9.2.3 met
    subject: W1/endA
    given: {rolled: true}
    expect: {9.2.3: pass}
  - name: 9.2.3 not met
    subject: W1/endA
    given: {rolled: false}
    expect: {9.2.3: fail}
  - name: 9.2.4/round met
    subject: O2
    given: {round: true}
    expect: {9.2.4/round: pass}
  - name: 9.2.4/round not met
    subject: O2
    given: {round: false}
    expect: {9.2.4/round: fail}
  - name: 9.2.4/spacing-least on the limit
    subject: O2
    given: {spacing: 360}
    expect: {9.2.4/spacing-least: pass 1}
  - name: 9.2.4/spacing-least not met
    subject: O2
    given: {spacing: 350}
    expect: {9.2.4/spacing-least: fail}
  - name: 9.2.4/spacing-most on the limit
    subject: O2
    given: {spacing: 480}
    expect: {9.2.4/spacing-most: pass 1}
  - name: 9.2.4/spacing-most not met
    subject: O2
    given: {spacing: 490}
    expect: {9.2.4/spacing-most: fail}
  - name: 9.2.4/diameter-least on the limit
    subject: O2
    given: {diameter: 50}
    expect: {9.2.4/diameter-least: pass 1}
  - name: 9.2.4/diameter-least not met
    subject: O2
    given: {diameter: 45}
    expect: {9.2.4/diameter-least: fail}
  - name: 9.2.4/diameter-most on the limit
    subject: O2
    given: {diameter: 198}
    expect: {9.2.4/diameter-most: pass 1 caution}
  - name: 9.2.4/diameter-most met
    subject: O2
    given: {panelWidth: 300, W1: {widestPanel: 500}}
    expect: {9.2.4/diameter-most: pass 0.8 no-caution}
  - name: 9.2.4/diameter-most met (2)
    subject: O2
    given: {panelWidth: 280, diameter: 125, W1: {widestPanel: 500}}
    expect: {9.2.4/diameter-most: pass caution}
  - name: 9.2.4/diameter-most met (3)
    subject: O2
    given: {panelWidth: 500, diameter: 180, W1: {widestPanel: 500}}
    expect: {9.2.4/diameter-most: pass no-caution}
  - name: 9.2.4/diameter-most not met
    subject: O2
    given: {diameter: 200}
    expect: {9.2.4/diameter-most: fail}
  - name: 9.2.4/stiffener-distance on the limit
    subject: O2
    given: {stiffened: true, stiffenerDistance: 50}
    expect: {9.2.4/stiffener-distance: pass 1}
  - name: 9.2.4/stiffener-distance not met
    subject: O2
    given: {stiffened: true, stiffenerDistance: 45}
    expect: {9.2.4/stiffener-distance: fail}
  - name: 9.2.5/holes met
    subject: O2
    given: {clearOfLinks: true}
    expect: {9.2.5/holes: pass}
  - name: 9.2.5/holes not met
    subject: O2
    given: {clearOfLinks: false}
    expect: {9.2.5/holes: fail}
  - name: 9.2.5/all-round met
    subject: W1/links
    given: {weld: all-round}
    expect: {9.2.5/all-round: pass}
  - name: 9.2.5/all-round not met
    subject: W1/links
    given: {weld: double-fillet}
    expect: {9.2.5/all-round: fail}
  - name: 9.2.5/double-fillet met
    subject: W1/links
    given: {form: C-bar, weld: double-fillet}
    expect: {9.2.5/double-fillet: pass}
  - name: 9.2.5/double-fillet not met
    subject: W1/links
    given: {form: C-bar, weld: single-fillet}
    expect: {9.2.5/double-fillet: fail}
  - name: 9.2.6 met
    given: {temporaryBraces: true}
    expect: {9.2.6: pass}
  - name: 9.2.6 not met
    given: {temporaryBraces: false}
    expect: {9.2.6: fail}
  - name: 9.2.2 a listed hole shows that the web is opened
    given: {onePour: true}
    expect: {9.2.2/openings: pass}
  - name: 9.2.4 a hole too large to keep its distance
    subject: O2
    given: {diameter: 320, stiffened: false, stiffenerDistance: 60}
    expect: {9.2.4/stiffener-distance: fail 1.31579 caution}
  - name: 9.2.4 a web without stiffeners
    subject: O2
    given: {stiffened: false, W1: {stiffenerPairs: 0}}
    expect: {9.2.4/stiffener-distance: not-applicable}
  - name: 9.2.4 a hole that leaves 48 mm
    subject: O2
    given: {diameter: 300}
    expect: {9.2.4/stiffener-distance: fail 1.04167}
