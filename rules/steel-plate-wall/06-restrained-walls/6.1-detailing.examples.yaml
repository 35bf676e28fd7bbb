format: 1
from: example-design.yaml
subject: R1
examples:
  - name: 6.1.1 wall has horizontal stiffeners, on the limit
    given: {horizontalStiffeners: {count: 1}}
    expect: {6.1.1/horizontal: pass 1}
  - name: 6.1.1 wall has horizontal stiffeners, beyond the limit
    given: {horizontalStiffeners: {count: 0}}
    expect: {6.1.1/horizontal: fail}
  - name: 6.1.1 every sub-panel has a concrete panel, met
    given: {panels: {inEverySubPanel: true}}
    expect: {6.1.1/panels: pass}
  - name: 6.1.1 every sub-panel has a concrete panel, not met
    given: {panels: {inEverySubPanel: false}}
    expect: {6.1.1/panels: fail}
  - name: 6.1.1 wide wall has one or two vertical stiffeners, met
    given: {length: 3050, verticalStiffeners: {count: 1}}
    expect: {6.1.1/vertical: pass}
  - name: 6.1.1 wide wall has one or two vertical stiffeners, met (2)
    given: {length: 3050, verticalStiffeners: {count: 2}}
    expect: {6.1.1/vertical: pass}
  - name: 6.1.1 wide wall has one or two vertical stiffeners, not met
    given: {length: 3050, verticalStiffeners: {count: 0}}
    expect: {6.1.1/vertical: fail}
  - name: 6.1.1 wide wall has one or two vertical stiffeners, does not apply
    given: {length: 3000}
    expect: {6.1.1/vertical: not-applicable}
  - name: 6.1.1 vertical stiffeners are on both faces, met
    given: {length: 3050, verticalStiffeners: {count: 1, faces: both}}
    expect: {6.1.1/faces: pass}
  - name: 6.1.1 vertical stiffeners are on both faces, not met
    given: {length: 3050, verticalStiffeners: {count: 1, faces: alternate}}
    expect: {6.1.1/faces: fail}
  - name: 6.1.2 depth of the stiffener in the floor, on the limit
    given: {verticalStiffeners: {count: 1}, stiffenerEmbedment: 50}
    expect: {6.1.2/embedment: pass 1}
  - name: 6.1.2 depth of the stiffener in the floor, beyond the limit
    given: {verticalStiffeners: {count: 1}, stiffenerEmbedment: 49}
    expect: {6.1.2/embedment: fail}
  - name: 6.1.2 gap under the stiffener, on the limit
    given: {verticalStiffeners: {count: 1}, stiffenerGap: 40}
    expect: {6.1.2/gap: pass 1}
  - name: 6.1.2 gap under the stiffener, beyond the limit
    given: {verticalStiffeners: {count: 1}, stiffenerGap: 39.2}
    expect: {6.1.2/gap: fail}
  - name: 6.1.3 panels are debonded from the plate, met
    given: {panels: {debonded: true}}
    expect: {R1/panels: {6.1.3: pass}}
  - name: 6.1.3 panels are debonded from the plate, not met
    given: {panels: {debonded: false}}
    expect: {R1/panels: {6.1.3: fail}}
  - name: 6.1.4 vertical steel ratio, met
    expect: {R1/panels: {6.1.4/vertical-ratio: pass 0.572958}}
  - name: 6.1.4 vertical steel ratio, not met
    given: {panels: {verticalBarSpacing: 270}}
    expect: {R1/panels: {6.1.4/vertical-ratio: fail}}
  - name: 6.1.4 horizontal steel ratio, met
    expect: {R1/panels: {6.1.4/horizontal-ratio: pass 0.572958}}
  - name: 6.1.4 horizontal steel ratio, not met
    given: {panels: {layers: 1}}
    expect: {R1/panels: {6.1.4/horizontal-ratio: fail}}
  - name: 6.1.4 bar spacing, on the limit
    given: {panels: {verticalBarSpacing: 200}}
    expect: {R1/panels: {6.1.4/spacing: pass 1}}
  - name: 6.1.4 bar spacing, beyond the limit
    given: {panels: {verticalBarSpacing: 204}}
    expect: {R1/panels: {6.1.4/spacing: fail}}
  - name: 6.1.1 a wide wall that is silent on vertical stiffeners
    subject: R1
    given: {length: 6000}
    expect: {6.1.1/vertical: needs-data, 6.2.1: needs-data, 6.2.4-1: needs-data}
