format: 1
from: example-design.yaml
subject: S1
examples:
  - name: 5.1.2 vertical stiffeners on both or alternate faces, met
    given: {verticalStiffeners: {faces: alternate}}
    expect: {5.1.2: pass}
  - name: 5.1.2 vertical stiffeners on both or alternate faces, not met
    given: {verticalStiffeners: {faces: one}}
    expect: {5.1.2: fail}
  - name: 5.1.4 section of the vertical stiffeners, met
    expect: {5.1.4/vertical: pass}
  - name: 5.1.4 section of the vertical stiffeners, not met
    given: {verticalStiffeners: {section: other}}
    expect: {5.1.4/vertical: fail, 5.2.2-25: outside-scope}
  - name: 5.1.4 section of the horizontal stiffeners, met
    given: {stiffening: grid}
    expect: {5.1.4/horizontal: pass}
  - name: 5.1.4 section of the horizontal stiffeners, not met
    given: {stiffening: grid, horizontalStiffeners: {section: other}}
    expect: {5.1.4/horizontal: fail}
  - name: 5.1.5-a open stiffeners, sub-panel exactly on the limit
    given: {stiffening: grid, steel: Q235B, length: 4000, clearHeight: 3600, verticalStiffeners: {section: flat}}
    expect: {5.1.5-1: pass 1}
  - name: 5.1.5 slenderness of the sub-panels, not met
    given: {stiffening: grid, steel: Q235B, length: 4400, clearHeight: 3600}
    expect: {5.1.5-1: fail 1.01136}
  - name: 5.1.5 slenderness of the sub-panels, met
    given: {stiffening: grid, steel: Q235B, length: 5500, clearHeight: 3600, horizontalStiffeners: {section: closed}}
    expect: {5.1.5-2: pass 1}
  - name: 5.1.5 slenderness of the sub-panels, not met (2)
    given: {stiffening: grid, steel: Q235B, length: 5600, clearHeight: 3600, horizontalStiffeners: {section: closed}}
    expect: {5.1.5-2: fail}
