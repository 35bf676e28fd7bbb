format: 1
from: example-design.yaml
subject: U1
examples:
  - name: 10.1.2 is met
    given: {shape: pipe-arch}
    expect: {10.1.2: pass}
  - name: 10.1.2 is not met
    given: {shape: other-closed}
    expect: {10.1.2: fail}
  - name: 10.1.4 least is met
    given: {structuralCover: 600}
    expect: {10.1.4/least: pass 1}
  - name: 10.1.4 least is not met
    given: {structuralCover: 590}
    expect: {10.1.4/least: fail}
  - name: 10.1.4 formula 10.1.4-1 is met
    given: {structuralCover: 1000}
    expect: {10.1.4-1: pass 1}
  - name: 10.1.4 formula 10.1.4-1 is not met
    given: {structuralCover: 990}
    expect: {10.1.4-1: fail}
  - name: 10.1.4 formula 10.1.4-2 is met
    given: {structuralCover: 400}
    expect: {10.1.4-2: pass 1}
  - name: 10.1.4 formula 10.1.4-2 is not met
    given: {structuralCover: 390}
    expect: {10.1.4-2: fail}
  - name: 10.1.4 a small pipe
    given: {span: 2000, shape: round}
    expect: {d_min: 600 mm}
  - name: 10.1.4-a least backfill over the crown
    given: {span: 4000 mm, verticalDimension: 2400 mm, structuralCover: 900 mm}
    expect: {d_1: 860.66 mm, d_2: 1111.1 mm, d_min: 1111.1 mm, 10.1.4-2: fail 1.2346}
  - name: 10.1.4-b least backfill over the crown
    given: {span: 9000 mm, rise: null, verticalDimension: 7200 mm, structuralCover: 1800 mm}
    expect: {d_1: 1677.1 mm, d_2: 625 mm, d_min: 1677.1 mm, 10.1.4-1: pass 0.93169}
  - name: 10.1.5 crown is met
    given: {crownDisplacement: 120}
    expect: {10.1.5/crown: pass 1}
  - name: 10.1.5 crown is not met
    given: {crownDisplacement: -121}
    expect: {10.1.5/crown: fail}
  - name: 10.1.5 springline is met
    given: {springlineDisplacement: 30}
    expect: {10.1.5/springline: pass 1}
  - name: 10.1.5 springline is not met
    given: {springlineDisplacement: 31}
    expect: {10.1.5/springline: fail}
  - name: 10.1.5-a displacement limits after backfilling
    given: {waveDepth: 50 mm, span: 4000 mm, verticalDimension: 4000 mm, crownDisplacement: 130 mm, springlineDisplacement: 15 mm}
    expect: {waveClass: medium, u_lim: 120 mm, 10.1.5/crown: fail 1.0833, 10.1.5/springline: pass 0.75}
  - name: 10.1.6 least-span is met
    given: {span: 1000}
    expect: {10.1.6/least-span: pass 1}
  - name: 10.1.6 least-span is not met
    given: {span: 900}
    expect: {10.1.6/least-span: fail}
  - name: 10.1.6 largest-span is met
    given: {span: 20000}
    expect: {10.1.6/largest-span: pass 1}
  - name: 10.1.6 largest-span is not met
    given: {span: 21000}
    expect: {10.1.6/largest-span: fail}
  - name: 10.1.6 least-rise is met
    given: {rise: 1800}
    expect: {10.1.6/least-rise: pass 1}
  - name: 10.1.6 least-rise is not met
    given: {rise: 1700}
    expect: {10.1.6/least-rise: fail}
  - name: 10.1.6 largest-rise is met
    given: {rise: 5400}
    expect: {10.1.6/largest-rise: pass 1}
  - name: 10.1.6 largest-rise is not met
    given: {rise: 5500}
    expect: {10.1.6/largest-rise: fail}
  - name: 10.1.6 least-well is met
    subject: V1
    given: {radius: 1500}
    expect: {10.1.6/least-well: pass 1}
  - name: 10.1.6 least-well is not met
    subject: V1
    given: {radius: 1400}
    expect: {10.1.6/least-well: fail}
  - name: 10.1.6 largest-well is met
    subject: V1
    given: {radius: 10000}
    expect: {10.1.6/largest-well: pass 1}
  - name: 10.1.6 largest-well is not met
    subject: V1
    given: {radius: 10500}
    expect: {10.1.6/largest-well: fail}
  - name: 10.1.6-a ranges of rise and diameter
    given: {span: 8000 mm, rise: 2400 mm}
    expect: {n: 0.3, 10.1.6/least-rise: pass 1}
  - name: 10.1.4 more backfill than cover
    subject: U1
    given: {cover: 900, structuralCover: 1200}
    expect: {10.1.4-1: fail 1.11111 caution}
