cmake_minimum_required(VERSION 3.24)
project(FindApartAccesses LANGUAGES CXX)

find_package(Prev REQUIRED)
prev_add_plugin(FindApartAccesses FindApartAccesses.cpp)
