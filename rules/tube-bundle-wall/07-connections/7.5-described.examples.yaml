format: 1
from: ../example-design.yaml
given: {1: {floor: cast-in-place}}
examples:
  - name: 7.5.2 a cast floor on walls has supports, whatever is declared
    design: {none: [slab-support]}
    expect: {1: {7.5.2/storey: needs-data}}
  - name: 7.5.2 a precast one need not
    design: {none: [slab-support]}
    given: {1: {floor: precast}}
    expect: {1: {7.5.2/storey: none}}
  - name: 7.5.2 with nothing said, the building is asked once
    expect: {7.5.2/described: needs-data, 1: {7.5.2/storey: none}}
