format: 1
from: example-design.yaml
subject: Shop
examples:
  - name: 10.2.1 roughness of the bolt holes, on the limit
    given: {holeRoughness: 25}
    expect: {10.2.1/holes: pass 1}
  - name: 10.2.1 roughness of the bolt holes, beyond the limit
    given: {holeRoughness: 25.5}
    expect: {10.2.1/holes: fail}
  - name: 10.2.2 steel is blasted to Sa 2½, met
    given: {preparation: Sa2.5}
    expect: {10.2.2/blasting: pass}
  - name: 10.2.2 steel is blasted to Sa 2½, not met
    given: {preparation: St3}
    expect: {10.2.2/blasting: fail}
  - name: 10.2.2 paint is as thick as specified, on the limit
    given: {paintSpecified: 140, paintMeasured: [140]}
    expect: {10.2.2/paint: pass 1}
  - name: 10.2.2 paint is as thick as specified, beyond the limit
    given: {paintSpecified: 140, paintMeasured: [137.2]}
    expect: {10.2.2/paint: fail}
  - name: 10.2.2 no thickness is measured
    given: {paintSpecified: 140, paintMeasured: []}
    expect: {10.2.2/paint: needs-data}
  - name: 10.2.1 shop records cannot be declared away
    subject: building
    design: {none: [shop-record]}
    given: {Shop: null}
    expect: {10.2.1/described: needs-data}
