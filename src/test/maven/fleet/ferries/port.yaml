title: Port
enum: [Tromsø, Gdańsk]
