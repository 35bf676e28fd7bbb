format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 8.1.5 a tall single-bay frame of grade 2
    given: {intensity: 8(0.20g), height: 60, singleBay: true}
    expect: {8.1.5/dissipation: fail should, 8.1.5/single-bay: fail shall, 8.1.5/single-bay-low: not-applicable, 8.1.6/floor: not-applicable}
  - name: 8.1.5 a low single-bay frame
    given: {singleBay: true}
    expect: {8.1.5/dissipation: not-applicable, 8.1.5/single-bay: not-applicable, 8.1.5/single-bay-low: fail should}
  - name: 8.1.5 a low frame of several bays
    given: {singleBay: false}
    expect: {8.1.5/single-bay-low: pass}
  - name: 8.1.5 category B
    given: {category: B, singleBay: false}
    expect: {8.1.5/single-bay: pass}
  - name: 8.1.5 the grade is open
    given: {intensity: 8(0.20g), 1: {height: 40000}}
    expect: {8.1.5/dissipation: needs-data building.height}
  - name: 8.1.6 ordinary K braces far apart
    given: {system: frame-brace, intensity: 9, bracing: {layout: K, bucklingRestrained: false, spacing: 48, floorWidth: 15}}
    expect: {8.1.5/dissipation: fail, 8.1.6/floor: fail 1.0667, 8.1.6/concentric: fail should, 8.1.6/restrained-layout: not-applicable, 8.1.6/layout: manual}
  - name: 8.1.6 crossed braces
    given: {system: frame-brace, bracing: {layout: cross, bucklingRestrained: false, spacing: 45, floorWidth: 15}}
    expect: {8.1.6/floor: pass 1, 8.1.6/concentric: pass}
  - name: 8.1.6 restrained chevrons
    given: {system: frame-brace, intensity: 9, bracing: {layout: chevron, bucklingRestrained: true, angleToColumn: 35}}
    expect: {8.1.5/dissipation: pass, 8.1.6/concentric: not-applicable, 8.1.6/restrained-layout: pass, 8.1.6/restrained-angle: pass}
  - name: 8.1.6 restrained, crossed and flat
    given: {system: frame-brace, bracing: {layout: cross, bucklingRestrained: true, angleToColumn: 56}}
    expect: {8.1.6/restrained-layout: fail shall, 8.1.6/restrained-angle: fail should}
  - name: 8.1.8 a cast floor
    given: {height: 90, 1: {floor: truss-deck}}
    expect: {1: {8.1.8/kind: pass, 8.1.8/tied: not-applicable}, 8.1.8/connection: manual}
  - name: 8.1.8 a precast floor up to 50 m
    given: {height: 50, 1: {floor: precast, floorTied: true}}
    expect: {1: {8.1.8/kind: pass, 8.1.8/tied: pass}}
  - name: 8.1.8 a loose precast floor above 50 m
    given: {height: 51, 1: {floor: precast, floorTied: false}}
    expect: {1: {8.1.8/kind: fail should, 8.1.8/tied: fail shall}}
  - name: 8.1.8 a light floor at 8
    given: {intensity: 8(0.20g), 1: {floor: light}}
    expect: {1: {8.1.8/kind: fail}}
