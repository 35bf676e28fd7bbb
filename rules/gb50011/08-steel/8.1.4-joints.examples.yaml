format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 8.1.4-a a low frame beside a braced tower
    given: {intensity: 8(0.20g), system: frame-brace, height: 90, movementJoints: [{id: J, gap: 250, neighbourHeight: 27, neighbourIsFrame: true}]}
    expect: {building/J: {w_min: 270 mm, 8.1.4: fail 1.08}}
  - name: 8.1.4 both braced, and this side the lower
    given: {system: frame-brace, height: 55, movementJoints: [{id: J, gap: 315, neighbourHeight: 80, neighbourIsFrame: false}]}
    expect: {building/J: {w_min: 315 mm, 8.1.4: pass 1}}
  - name: 8.1.4 low and braced
    given: {system: frame-brace, height: 16, movementJoints: [{id: J, gap: 150, neighbourHeight: 10, neighbourIsFrame: false}]}
    expect: {building/J: {w_frame: 100 mm, 8.1.4: pass 1}}
  - name: 8.1.4 the lower side is not known
    given: {movementJoints: [{id: J, gap: 150, neighbourHeight: 17}]}
    expect: {building/J: {8.1.4: needs-data}}
