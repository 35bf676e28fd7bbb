format: 1
from: ../example-design.yaml
examples:
  - name: 3.1.1 a wall structure
    expect: {3.1.1/system: none, 3.1.1/walls: none, 3.1.1/frame: none, 3.1.1/joints: needs-data, 3.1.2: manual, 3.1.3: manual}
  - name: 3.1.1 a frame is described
    given: {system: frame-wall}
    expect: {3.1.1/frame: needs-data}
  - name: 3.1.1 another system
    given: {system: other}
    expect: {3.1.1/system: outside-scope, 4.1.5: outside-scope}
  - name: 3.1.1 storeys that just reach the height
    given: {height: 10.5 m}
    expect: {3.1.1/storeys: none, 1: {3.1.1/storey-walls: none}, 3: {3.1.1/storey-walls: needs-data, z: 6 m}}
  - name: 3.1.1 storeys that do not
    given: {height: 10.6 m}
    expect: {3.1.1/storeys: needs-data}
  - name: 3.1.1 no walls are needed above the roof
    given: {height: 7.5 m}
    expect: {3: {3.1.1/storey-walls: none}}
  - name: 3.1.1-L two limbs
    given: {W1: {shape: L, forces: null, limbs: [{id: p}, {id: q}]}}
    expect: {W1: {3.1.1/limbs: none}}
  - name: 3.1.1 an I has three
    like: 3.1.1-L
    given: {W1: {shape: I}}
    expect: {W1: {3.1.1/limbs: needs-data}}
  - name: 3.1.1 and these will do
    given: {W1: {shape: I, forces: null, limbs: [{id: p}, {id: q}, {id: r}]}}
    expect: {W1: {3.1.1/limbs: none}}
